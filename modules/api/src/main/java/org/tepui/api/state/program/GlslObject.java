package org.tepui.api.state.program;

import static org.tepui.GL.GL_PROGRAM;
import static org.tepui.GL.GL_SHADER;

import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Identified;

/** A shader or a program. They share their names, and outlive deletion while they are in use. */
abstract sealed class GlslObject implements Identified permits ShaderObject, ProgramObject {
  final int name;
  String log = "";
  boolean flaggedForDeletion;

  /** The programs that a shader is attached to, or the contexts that use a program. */
  int users;

  GlslObject(int name) {
    this.name = name;
  }

  @Override
  public int identifier() {
    return this instanceof ShaderObject ? GL_SHADER : GL_PROGRAM;
  }

  /** The value of a {@code glGetShaderiv} or {@code glGetProgramiv} parameter that it has. */
  abstract int parameter(int pname);

  /** The parameters that it has. */
  abstract Choices<Integer> parameters();

  /** The room that a string needs with its terminator, or 0 if it is empty. */
  static int room(String text) {
    return text.isEmpty() ? 0 : text.length() + 1;
  }
}
