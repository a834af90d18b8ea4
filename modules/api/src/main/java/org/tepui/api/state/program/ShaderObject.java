package org.tepui.api.state.program;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Choices;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.tree.Unit;

/** A shader's source, and the result of last compiling it. */
final class ShaderObject extends GlslObject {
  static final Choices<Stage> STAGES =
      Choices.of(Stage.values(), GL_VERTEX_SHADER, GL_FRAGMENT_SHADER);

  private static final Choices<Integer> PARAMETERS =
      Choices.of(
          GL_SHADER_TYPE,
          GL_DELETE_STATUS,
          GL_COMPILE_STATUS,
          GL_INFO_LOG_LENGTH,
          GL_SHADER_SOURCE_LENGTH);

  final Stage stage;
  @Nullable String source;
  @Nullable Unit compiled;

  ShaderObject(int name, Stage stage) {
    super(name);
    this.stage = stage;
  }

  @Override
  Choices<Integer> parameters() {
    return PARAMETERS;
  }

  @Override
  int parameter(int pname) {
    return switch (pname) {
      case GL_SHADER_TYPE -> STAGES.encode(stage);
      case GL_DELETE_STATUS -> flaggedForDeletion ? GL_TRUE : GL_FALSE;
      case GL_COMPILE_STATUS -> compiled != null ? GL_TRUE : GL_FALSE;
      case GL_INFO_LOG_LENGTH -> room(log);
      default -> source == null ? 0 : source.length() + 1;
    };
  }
}
