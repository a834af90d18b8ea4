package org.tepui.shader.glsl.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.Builtins;
import org.tepui.shader.glsl.builtin.StateUniform;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.glsl.tree.Basic;

/**
 * The outcome of linking. A stage with no shaders is null, and is left to fixed function.
 *
 * @param attributes the active ones, built-in ones too
 * @param uniforms the active ones, built-in ones too
 */
public record LinkedProgram(
    @Nullable Executable vertex,
    @Nullable Executable fragment,
    List<Attribute> attributes,
    List<Uniform> uniforms) {

  /** The location of a built-in attribute, or the word of a uniform in a stage that lacks it. */
  public static final int NONE = -1;

  /**
   * One stage.
   *
   * @param state the words to fill from GL state before a draw
   */
  public record Executable(LoweredStage code, List<StateRead> state) {}

  /** One element of a built-in uniform, whose scalars start at {@code word}. */
  public record StateRead(StateUniform uniform, int element, int word) {}

  /** A vertex input. A matrix takes one location for each column. */
  public record Attribute(String name, Basic type, int location) {}

  /**
   * A uniform of a basic type or an array of one, as the API sees it: each field of a structure is
   * one of these. The words say where it starts in each stage's table.
   *
   * @param name such as {@code lights[1].color}, with no last subscript for an array
   * @param length 1 if it is no array
   */
  public record Uniform(
      String name, Basic type, int length, boolean isArray, int vertexWord, int fragmentWord) {
    public boolean isBuiltIn() {
      return name.startsWith(Builtins.PREFIX);
    }
  }
}
