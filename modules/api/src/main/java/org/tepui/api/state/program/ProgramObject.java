package org.tepui.api.state.program;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.GlError;
import org.tepui.shader.glsl.link.LinkedProgram;

/** A program's shaders and bindings, and the result of linking them. */
final class ProgramObject extends GlslObject {
  private static final Choices<Integer> PARAMETERS =
      Choices.of(
          GL_DELETE_STATUS,
          GL_LINK_STATUS,
          GL_VALIDATE_STATUS,
          GL_INFO_LOG_LENGTH,
          GL_ATTACHED_SHADERS,
          GL_ACTIVE_ATTRIBUTES,
          GL_ACTIVE_ATTRIBUTE_MAX_LENGTH,
          GL_ACTIVE_UNIFORMS,
          GL_ACTIVE_UNIFORM_MAX_LENGTH);

  final List<ShaderObject> shaders = new ArrayList<>();
  final Map<String, Integer> attributeBindings = new HashMap<>();
  boolean linked;
  boolean validated;

  /** From the last link that succeeded. A program in use runs it even after one that failed. */
  @Nullable Executable executable;

  ProgramObject(int name) {
    super(name);
  }

  /** Throws GL_INVALID_OPERATION unless the last link succeeded. */
  Executable requireLinked() {
    if (!linked || executable == null) {
      throw GlError.invalidOperation("program " + name + " has not been linked successfully");
    }
    return executable;
  }

  List<LinkedProgram.Attribute> attributes() {
    return linked ? requireLinked().attributes() : List.of();
  }

  List<LinkedProgram.Uniform> uniforms() {
    return linked ? requireLinked().uniforms() : List.of();
  }

  @Override
  Choices<Integer> parameters() {
    return PARAMETERS;
  }

  @Override
  int parameter(int pname) {
    return switch (pname) {
      case GL_DELETE_STATUS -> flaggedForDeletion ? GL_TRUE : GL_FALSE;
      case GL_LINK_STATUS -> linked ? GL_TRUE : GL_FALSE;
      case GL_VALIDATE_STATUS -> validated ? GL_TRUE : GL_FALSE;
      case GL_INFO_LOG_LENGTH -> room(log);
      case GL_ATTACHED_SHADERS -> shaders.size();
      case GL_ACTIVE_ATTRIBUTES -> attributes().size();
      case GL_ACTIVE_UNIFORMS -> uniforms().size();
      case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH -> longestAttribute();
      default -> longestUniform();
    };
  }

  private int longestAttribute() {
    int longest = 0;
    for (LinkedProgram.Attribute attribute : attributes()) {
      longest = Math.max(longest, room(attribute.name()));
    }
    return longest;
  }

  private int longestUniform() {
    int longest = 0;
    for (LinkedProgram.Uniform uniform : uniforms()) {
      longest = Math.max(longest, room(Executable.activeName(uniform)));
    }
    return longest;
  }
}
