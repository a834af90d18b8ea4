package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import java.util.Collections;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Texture;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;
import org.tepui.shader.glsl.language.Limits;

/** What a draw samples through each texture unit. */
public final class TextureUnits {
  private static final TextureTarget[] BY_PRIORITY = TextureTarget.values();

  private final Device device;
  private final Textures textures;
  private final ActiveTexture active;
  private final Group enables;
  private final Unit[] units = new Unit[Limits.COMBINED_IMAGE_UNITS];
  private final @Nullable Texture[] standIns = new Texture[TextureTarget.COUNT];

  public TextureUnits(Frame frame, Textures textures, ActiveTexture active) {
    this.device = frame.device();
    this.textures = textures;
    this.active = active;
    Registry registry = frame.registry();
    enables = registry.group(GL_TEXTURE_BIT);
    Group biases = registry.group(GL_TEXTURE_BIT);
    for (int i = 0; i < units.length; i++) {
      units[i] = new Unit(biases, i < Limits.TEXTURE_COORDS ? TextureTarget.COUNT : 0);
    }
    for (int i = 0; i < BY_PRIORITY.length && !frame.profile().es(); i++) {
      registry.selectedCapability(BY_PRIORITY[i].constant(), new Enable(i));
    }
    registry.constant(GL_MAX_TEXTURE_UNITS, Limits.TEXTURE_COORDS);
    registry.constant(GL_MAX_TEXTURE_COORDS, Limits.TEXTURE_COORDS);
    registry.constant(GL_MAX_TEXTURE_IMAGE_UNITS, Limits.IMAGE_UNITS);
    registry.constant(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, Limits.COMBINED_IMAGE_UNITS);
    registry.constant(GL_MAX_TEXTURE_LOD_BIAS, TextureView.MAX_LOD_BIAS);
  }

  /** Touched when a target is enabled or disabled. */
  public Changes enables() {
    return enables;
  }

  /** The target that fixed function uses on a unit, if any is enabled. */
  public @Nullable TextureTarget enabledTarget(int unit) {
    for (TextureTarget target : BY_PRIORITY) {
      if (units[unit].enabled[target.ordinal()].isOn()) {
        return target;
      }
    }
    return null;
  }

  /** A unit's texture: the same object while nothing has changed, and null if not complete. */
  public @Nullable TextureView view(int unit, TextureTarget target) {
    return units[unit].biased(textures.bound(unit, target).view());
  }

  /** What a shader's sampler reads. An incomplete texture is opaque black (section 3.11.2). */
  public Texture sampled(int unit, Sampler.Shape shape) {
    TextureTarget target = TextureTarget.of(shape);
    TextureView view = view(unit, target);
    return view != null ? view.texture() : standIn(target);
  }

  /** The active unit's bias of the level of detail. */
  public Cell.Floats lodBias() {
    return units[active.unit()].lodBias;
  }

  private Texture standIn(TextureTarget target) {
    Texture standIn = standIns[target.ordinal()];
    if (standIn == null) {
      Image black = device.createImage(Format.RGBA8, 1, 1, 1, 1);
      Parameters nearest =
          Parameters.initial(target)
              .with(Parameters.Name.MIN_FILTER, GL_NEAREST)
              .with(Parameters.Name.MAG_FILTER, GL_NEAREST);
      standIn =
          TextureView.of(
                  target,
                  nearest,
                  InternalFormat.of(GL_RGB),
                  Collections.nCopies(target.faces(), black))
              .texture();
      standIns[target.ordinal()] = standIn;
    }
    return standIn;
  }

  private final class Unit {
    private final Cell.Flag[] enabled;
    private final Cell.Floats lodBias;
    private @Nullable TextureView unbiased;
    private @Nullable TextureView biased;
    private float appliedBias;

    Unit(Group biases, int targets) {
      lodBias = biases.floats(Group.UNNAMED, 0);
      enabled = new Cell.Flag[targets];
      for (int i = 0; i < targets; i++) {
        enabled[i] = enables.capability(Group.UNNAMED, false);
      }
    }

    @SuppressWarnings("ReferenceEquality")
    @Nullable TextureView biased(@Nullable TextureView view) {
      if (view != unbiased || lodBias.get() != appliedBias) {
        unbiased = view;
        appliedBias = lodBias.get();
        biased = view == null ? null : view.biased(appliedBias);
      }
      return biased;
    }
  }

  private final class Enable implements Supplier<Cell.Flag> {
    private final int target;

    Enable(int target) {
      this.target = target;
    }

    @Override
    public Cell.Flag get() {
      return units[active.fixedUnit()].enabled[target];
    }
  }
}
