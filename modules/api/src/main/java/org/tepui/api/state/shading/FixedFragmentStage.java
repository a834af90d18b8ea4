package org.tepui.api.state.shading;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Texture;
import org.tepui.api.state.frame.Memo;
import org.tepui.api.state.frame.RecentlyUsed;
import org.tepui.api.state.frame.Watch;
import org.tepui.api.state.lighting.Lighting;
import org.tepui.api.state.texture.TextureTarget;
import org.tepui.api.state.texture.TextureUnits;
import org.tepui.api.state.texture.TextureView;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Program;

/** Keeps the fixed-function fragment shader up to date, rebuilding only the part that changed. */
public final class FixedFragmentStage {
  private static final int MAX_PROGRAMS = 512;

  /** For all contexts, so that each finds the renderer's code warm. */
  private static final RecentlyUsed<FragmentKey, Program> PROGRAMS =
      new RecentlyUsed<>(MAX_PROGRAMS, FragmentLowering::lower);

  private final TextureUnits units;
  private final TextureEnvironments environments;
  private final Fog fog;
  private final Lighting lighting;
  private final Watch enables;
  private final Watch code;
  private final Watch numbers;
  private final @Nullable TextureTarget[] targets = new TextureTarget[Limits.TEXTURE_COORDS];
  private final @Nullable TextureView[] views = new TextureView[Limits.TEXTURE_COORDS];

  /** By {@link #signature}, since the other state that selects code last changed. */
  private final Memo<Program> programs = new Memo<>();

  private @Nullable Shader shader;

  public FixedFragmentStage(
      TextureUnits units, TextureEnvironments environments, Fog fog, Lighting lighting) {
    this.units = units;
    this.environments = environments;
    this.fog = fog;
    this.lighting = lighting;
    enables = new Watch(units.enables());
    code = new Watch(environments.code(), fog.code(), lighting.modelChanges());
    numbers = new Watch(environments.colors(), fog.numbers());
  }

  /** The same object while nothing has changed. */
  public Shader shader() {
    boolean newCode = code.changed();
    boolean newUniforms = numbers.changed();
    boolean newTextures = findViews();
    if (newCode) {
      programs.clear();
    }
    Shader old = shader;
    if (old != null && !newCode && !newUniforms && !newTextures) {
      return old;
    }
    shader =
        new Shader(
            program(),
            old == null || newUniforms
                ? FragmentLowering.uniforms(environments, fog)
                : old.uniforms(),
            old == null || newTextures ? textures() : old.textures());
    return shader;
  }

  /** Returns whether any unit's view has changed. */
  @SuppressWarnings("ReferenceEquality") // A texture that has changed has a new view.
  private boolean findViews() {
    if (enables.changed()) {
      for (int unit = 0; unit < targets.length; unit++) {
        targets[unit] = units.enabledTarget(unit);
      }
    }
    boolean changed = false;
    for (int unit = 0; unit < views.length; unit++) {
      TextureTarget target = targets[unit];
      TextureView view = target == null ? null : units.view(unit, target);
      if (view != views[unit]) {
        views[unit] = view;
        changed = true;
      }
    }
    return changed;
  }

  private Program program() {
    long signature = signature();
    Program program = programs.get(signature);
    return program != null ? program : programs.put(signature, PROGRAMS.get(key()));
  }

  /** What the views contribute to the key, in a byte for each of the eight units. */
  private long signature() {
    long signature = 0;
    for (TextureView view : views) {
      signature = signature << Byte.SIZE | (view == null ? 0 : view.kind());
    }
    return signature;
  }

  private FragmentKey key() {
    List<FragmentKey.Stage> stages = new ArrayList<>();
    for (int unit = 0; unit < views.length; unit++) {
      TextureView view = views[unit];
      if (view != null) {
        Sampler sampler = view.texture().sampler();
        Environment environment = environments.of(unit);
        stages.add(
            new FragmentKey.Stage(
                unit,
                sampler.shape(),
                sampler.compare() != null,
                environment.rgb(view.base()),
                environment.alpha(view.base())));
      }
    }
    return new FragmentKey(stages, fog.sumsColors() || lighting.addsSpecular(), fog.mode());
  }

  private List<Texture> textures() {
    List<Texture> textures = List.of();
    for (TextureView view : views) {
      if (view != null && textures.isEmpty()) {
        textures = view.alone();
      } else if (view != null) {
        textures = new ArrayList<>(textures);
        textures.add(view.texture());
      }
    }
    return textures;
  }
}
