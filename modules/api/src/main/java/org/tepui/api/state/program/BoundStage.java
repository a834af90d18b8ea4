package org.tepui.api.state.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Texture;
import org.tepui.api.state.texture.TextureUnits;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.ir.Program;

/** Joins one stage of the program in use with the state and textures of a context. */
final class BoundStage {
  private final StateUniforms state;
  private final TextureUnits units;
  private @Nullable Shader last;

  /** The program's own values, from which {@link #last} was made. */
  private int @Nullable [] lastValues;

  BoundStage(StateUniforms state, TextureUnits units) {
    this.state = state;
    this.units = units;
  }

  /** The same object as last time if nothing in it has changed. */
  @SuppressWarnings("ReferenceEquality") // What has not changed keeps its identity.
  Shader shader(StageValues values) {
    int[] own = values.publish();
    Program program = values.stage.code().program();
    Shader earlier = last != null && last.program() == program ? last : null;
    int[] uniforms =
        withState(values.stage, earlier != null && own == lastValues ? earlier.uniforms() : own);
    List<Texture> textures = textures(values, earlier == null ? List.of() : earlier.textures());
    if (earlier == null || uniforms != earlier.uniforms() || textures != earlier.textures()) {
      earlier = new Shader(program, uniforms, textures);
    }
    last = earlier;
    lastValues = own;
    return earlier;
  }

  /** The same array if it has the present state already, or else a copy that has. */
  private int[] withState(LinkedProgram.Executable stage, int[] words) {
    int[] result = words;
    for (LinkedProgram.StateRead read : stage.state()) {
      float[] scalars = state.get(read.uniform(), read.element());
      for (int i = 0; i < scalars.length; i++) {
        int word = Float.floatToIntBits(scalars[i]);
        if (result[read.word() + i] != word) {
          result = result == words ? words.clone() : result;
          result[read.word() + i] = word;
        }
      }
    }
    return result;
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private List<Texture> textures(StageValues values, List<Texture> earlier) {
    List<LoweredStage.Sampler> samplers = values.stage.code().samplers();
    boolean same = earlier.size() == samplers.size();
    for (int i = 0; same && i < samplers.size(); i++) {
      same = texture(values, samplers.get(i)) == earlier.get(i);
    }
    if (same) {
      return earlier;
    }
    Texture[] textures = new Texture[samplers.size()];
    for (int i = 0; i < textures.length; i++) {
      textures[i] = texture(values, samplers.get(i));
    }
    return List.of(textures);
  }

  private Texture texture(StageValues values, LoweredStage.Sampler sampler) {
    return units.sampled(values.get(sampler.word()), shape(sampler.type()));
  }

  private static Sampler.Shape shape(Basic sampler) {
    return switch (sampler) {
      case SAMPLER_1D, SAMPLER_1D_SHADOW -> Sampler.Shape.LINE;
      case SAMPLER_2D_RECT, SAMPLER_2D_RECT_SHADOW -> Sampler.Shape.RECTANGLE;
      case SAMPLER_3D -> Sampler.Shape.VOLUME;
      case SAMPLER_CUBE -> Sampler.Shape.CUBE;
      default -> Sampler.Shape.PLANE;
    };
  }
}
