package org.tepui.api.state.draw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.frame.Watch;
import org.tepui.shader.ir.Program;

/** The fixed-function vertex stage, as a shader that follows the state. */
final class FixedVertex {
  private static final int MAX_PROGRAMS = 512;

  private record Stage(Program program, Uniforms uniforms) {}

  /** Shared by all contexts, so that the renderer compiles each once. Least recently used first. */
  private static final Map<VertexKey, Stage> STAGES = new LinkedHashMap<>(16, 0.75f, true);

  private final VertexState state;
  private final Watch code;
  private final Watch matrices;
  private int varyings;
  private long perVertex;
  private boolean fogFromAttribute;
  private @Nullable Stage stage;
  private @Nullable Shader shader;

  FixedVertex(VertexState state) {
    this.state = state;
    code =
        new Watch(
            state.transforms().normalChanges(),
            state.transforms().textureChanges(),
            state.texGen().changes(),
            state.clipPlanes().changes(),
            state.lighting().modelChanges(),
            state.lighting().lightChanges(),
            state.materials().changes(),
            state.points().changes());
    matrices = new Watch(state.transforms().changes());
  }

  /** The same object while nothing has changed. The arguments are those of {@link VertexKey}. */
  Shader shader(int newVaryings, long newPerVertex, boolean newFogFromAttribute) {
    if (code.changed()
        || stage == null
        || varyings != newVaryings
        || perVertex != newPerVertex
        || fogFromAttribute != newFogFromAttribute) {
      varyings = newVaryings;
      perVertex = newPerVertex;
      fogFromAttribute = newFogFromAttribute;
      stage = stage(new VertexKey(state, varyings, perVertex, fogFromAttribute));
      shader = null;
    }
    if (matrices.changed() || shader == null) {
      shader = new Shader(stage.program, stage.uniforms.fill(state), List.of());
    }
    return shader;
  }

  private static synchronized Stage stage(VertexKey key) {
    Stage stage = STAGES.get(key);
    if (stage == null) {
      if (STAGES.size() == MAX_PROGRAMS) {
        STAGES.remove(STAGES.keySet().iterator().next());
      }
      Uniforms uniforms = new Uniforms();
      stage = new Stage(VertexLowering.lower(key, uniforms), uniforms);
      STAGES.put(key, stage);
    }
    return stage;
  }
}
