package org.tepui.api.state.draw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.frame.Memo;
import org.tepui.api.state.frame.RecentlyUsed;
import org.tepui.api.state.frame.Watch;
import org.tepui.shader.ir.Program;

/** The fixed-function vertex stage, as a shader that follows the state. */
final class FixedVertex {
  private static final int MAX_PROGRAMS = 512;

  private record Stage(Program program, Uniforms uniforms) {}

  /** Shared by all contexts, so that the renderer compiles each once. */
  private static final RecentlyUsed<VertexKey, Stage> STAGES =
      new RecentlyUsed<>(MAX_PROGRAMS, FixedVertex::lower);

  private final VertexState state;
  private final Watch settled;
  private final Watch moving;

  /** One for each set of arguments since the settled state last changed. */
  private final Memo<Variant> variants = new Memo<>();

  /** Counts the changes of the moving state. */
  private long moves;

  FixedVertex(VertexState state) {
    this.state = state;
    settled =
        new Watch(
            state.transforms().normalChanges(),
            state.transforms().textureChanges(),
            state.texGen().changes(),
            state.clipPlanes().changes(),
            state.lighting().modelChanges(),
            state.lighting().lightChanges(),
            state.materials().trackingChanges(),
            state.points().changes());
    moving = new Watch(state.transforms().changes(), state.materials().changes());
  }

  /** The same object while nothing has changed. The arguments are those of {@link VertexKey}. */
  Shader shader(int varyings, long perVertex, boolean fogFromAttribute) {
    if (settled.changed()) {
      variants.clear();
    }
    if (moving.changed()) {
      moves++;
    }
    // The material's attributes are the high bits of a set, far above these.
    long selector =
        perVertex
            | varyings << 2
            | (fogFromAttribute ? 2 : 0)
            | (state.materials().mayShine() ? 1 : 0);
    Variant variant = variants.get(selector);
    if (variant == null) {
      var key = new VertexKey(state, varyings, perVertex, fogFromAttribute);
      variant = variants.put(selector, new Variant(STAGES.get(key)));
    }
    return variant.shader();
  }

  private static Stage lower(VertexKey key) {
    Uniforms uniforms = new Uniforms();
    return new Stage(VertexLowering.lower(key, uniforms), uniforms);
  }

  /** A program, with this context's values for its uniforms. */
  private final class Variant {
    private final Stage stage;
    private final float[] values;
    private @Nullable Shader shader;
    private long movesSeen;

    Variant(Stage stage) {
      this.stage = stage;
      values = new float[stage.uniforms.size()];
      stage.uniforms.fillSettled(state, values);
    }

    Shader shader() {
      if (shader == null || movesSeen != moves) {
        movesSeen = moves;
        stage.uniforms.fillMoving(state, values);
        int[] words = new int[values.length];
        for (int i = 0; i < words.length; i++) {
          words[i] = Float.floatToRawIntBits(values[i]);
        }
        shader = new Shader(stage.program, words, List.of());
      }
      return shader;
    }
  }
}
