package org.tepui.api.state.shading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Texture;
import org.tepui.api.state.frame.Limits;
import org.tepui.api.state.frame.Watch;
import org.tepui.api.state.lighting.Lighting;
import org.tepui.api.state.texture.TextureTarget;
import org.tepui.api.state.texture.TextureUnits;
import org.tepui.api.state.texture.TextureView;
import org.tepui.shader.ir.Program;

/** Keeps the fixed-function fragment shader up to date, rebuilding only the part that changed. */
public final class FixedFragmentStage {
  private static final int MAX_PROGRAMS = 512;

  /**
   * For all contexts, so that each finds the renderer's code warm. From the least recently used.
   */
  private static final Map<FragmentKey, Program> PROGRAMS = new LinkedHashMap<>(16, 0.75f, true);

  private final TextureUnits units;
  private final TextureEnvironments environments;
  private final Fog fog;
  private final Lighting lighting;
  private final Watch code;
  private final Watch numbers;
  private final @Nullable TextureTarget[] targets = new TextureTarget[Limits.TEXTURE_COORDS];
  private final @Nullable TextureView[] views = new TextureView[Limits.TEXTURE_COORDS];
  private @Nullable Shader shader;

  public FixedFragmentStage(
      TextureUnits units, TextureEnvironments environments, Fog fog, Lighting lighting) {
    this.units = units;
    this.environments = environments;
    this.fog = fog;
    this.lighting = lighting;
    code = new Watch(units.enables(), environments.code(), fog.code(), lighting.modelChanges());
    numbers = new Watch(environments.colors(), fog.numbers());
  }

  /** The same object while nothing has changed. */
  @SuppressWarnings("ReferenceEquality") // A texture that has changed has a new view.
  public Shader shader() {
    boolean newProgram = code.changed();
    boolean newUniforms = numbers.changed();
    boolean newTextures = false;
    for (int unit = 0; newProgram && unit < views.length; unit++) {
      targets[unit] = units.enabledTarget(unit);
    }
    for (int unit = 0; unit < views.length; unit++) {
      TextureTarget target = targets[unit];
      TextureView view = target == null ? null : units.view(unit, target);
      if (view != views[unit]) {
        newProgram |= !takeSameCode(view, views[unit]);
        newTextures = true;
        views[unit] = view;
      }
    }
    Shader old = shader;
    if (old == null) {
      shader = new Shader(program(key()), FragmentLowering.uniforms(environments, fog), textures());
    } else if (newProgram || newUniforms || newTextures) {
      shader =
          new Shader(
              newProgram ? program(key()) : old.program(),
              newUniforms ? FragmentLowering.uniforms(environments, fog) : old.uniforms(),
              newTextures ? textures() : old.textures());
    }
    return Objects.requireNonNull(shader);
  }

  private static boolean takeSameCode(@Nullable TextureView a, @Nullable TextureView b) {
    return a != null
        && b != null
        && a.base() == b.base()
        && a.texture().sampler().shape() == b.texture().sampler().shape()
        && a.texture().sampler().compare() == b.texture().sampler().compare();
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
    List<Texture> textures = new ArrayList<>();
    for (TextureView view : views) {
      if (view != null) {
        textures.add(view.texture());
      }
    }
    return textures;
  }

  private static synchronized Program program(FragmentKey key) {
    Program program = PROGRAMS.get(key);
    if (program == null) {
      program = FragmentLowering.lower(key);
      PROGRAMS.put(key, program);
      if (PROGRAMS.size() > MAX_PROGRAMS) {
        PROGRAMS.remove(PROGRAMS.keySet().iterator().next());
      }
    }
    return program;
  }
}
