package org.tepui.api.state;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.draw.VertexState;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.seam.ProgramInUse;

/** Wires the topics for shaders, programs and uniforms. */
final class ShaderTopics {
  ShaderTopics(Frame frame, VertexState vertex, ImageTopics images) {}

  ProgramInUse programInUse() {
    return new ProgramInUse() {
      @Override
      public @Nullable Shader vertex() {
        return null;
      }

      @Override
      public @Nullable Shader fragment() {
        return null;
      }
    };
  }
}
