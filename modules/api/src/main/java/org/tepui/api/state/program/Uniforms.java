package org.tepui.api.state.program;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.program.Executable.Location;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.ir.Type;

/** Sets the uniforms of the program in use, and reads those of any (OpenGL 2.1, section 2.15.3). */
public final class Uniforms {
  private final boolean es;
  private final GlslObjects objects;
  private final Programs programs;

  // The arguments of the calls that take no buffer.
  private final FloatBuffer floats = FloatBuffer.allocate(4);
  private final IntBuffer ints = IntBuffer.allocate(4);

  Uniforms(Frame frame, GlslObjects objects, Programs programs) {
    this.objects = objects;
    this.programs = programs;
    es = frame.profile().es();
  }

  public void glUniform1f(int location, float v0) {
    glUniform1fv(location, 1, floats.put(0, v0));
  }

  public void glUniform2f(int location, float v0, float v1) {
    glUniform2fv(location, 1, floats.put(0, v0).put(1, v1));
  }

  public void glUniform3f(int location, float v0, float v1, float v2) {
    glUniform3fv(location, 1, floats.put(0, v0).put(1, v1).put(2, v2));
  }

  public void glUniform4f(int location, float v0, float v1, float v2, float v3) {
    glUniform4fv(location, 1, floats.put(0, v0).put(1, v1).put(2, v2).put(3, v3));
  }

  public void glUniform1fv(int location, int count, FloatBuffer value) {
    set(location, count, Basic.FLOAT, false, value);
  }

  public void glUniform2fv(int location, int count, FloatBuffer value) {
    set(location, count, Basic.VEC2, false, value);
  }

  public void glUniform3fv(int location, int count, FloatBuffer value) {
    set(location, count, Basic.VEC3, false, value);
  }

  public void glUniform4fv(int location, int count, FloatBuffer value) {
    set(location, count, Basic.VEC4, false, value);
  }

  public void glUniform1i(int location, int v0) {
    glUniform1iv(location, 1, ints.put(0, v0));
  }

  public void glUniform2i(int location, int v0, int v1) {
    glUniform2iv(location, 1, ints.put(0, v0).put(1, v1));
  }

  public void glUniform3i(int location, int v0, int v1, int v2) {
    glUniform3iv(location, 1, ints.put(0, v0).put(1, v1).put(2, v2));
  }

  public void glUniform4i(int location, int v0, int v1, int v2, int v3) {
    glUniform4iv(location, 1, ints.put(0, v0).put(1, v1).put(2, v2).put(3, v3));
  }

  public void glUniform1iv(int location, int count, IntBuffer value) {
    set(location, count, Basic.INT, false, value);
  }

  public void glUniform2iv(int location, int count, IntBuffer value) {
    set(location, count, Basic.IVEC2, false, value);
  }

  public void glUniform3iv(int location, int count, IntBuffer value) {
    set(location, count, Basic.IVEC3, false, value);
  }

  public void glUniform4iv(int location, int count, IntBuffer value) {
    set(location, count, Basic.IVEC4, false, value);
  }

  public void glUniformMatrix2fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT2, transpose, value);
  }

  public void glUniformMatrix3fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT3, transpose, value);
  }

  public void glUniformMatrix4fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT4, transpose, value);
  }

  public void glUniformMatrix2x3fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT2X3, transpose, value);
  }

  public void glUniformMatrix3x2fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT3X2, transpose, value);
  }

  public void glUniformMatrix2x4fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT2X4, transpose, value);
  }

  public void glUniformMatrix4x2fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT4X2, transpose, value);
  }

  public void glUniformMatrix3x4fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT3X4, transpose, value);
  }

  public void glUniformMatrix4x3fv(int location, int count, boolean transpose, FloatBuffer value) {
    set(location, count, Basic.MAT4X3, transpose, value);
  }

  public void glGetUniformfv(int program, int location, FloatBuffer params) {
    get(program, location, params);
  }

  public void glGetUniformiv(int program, int location, IntBuffer params) {
    get(program, location, params);
  }

  private void get(int program, int location, Buffer params) {
    Executable executable = objects.program(program).requireLinked();
    Location source = executable.location(location);
    Basic type = source.uniform().type();
    Checks.holds("params", params, type.size());
    Results results = new Results(params);
    for (int i = 0; i < type.size(); i++) {
      int word = executable.get(source, i);
      switch (type.scalar()) {
        case FLOAT -> results.put(Float.intBitsToFloat(word));
        case INT -> results.put(word);
        case BOOL -> results.put(word != 0);
      }
    }
  }

  /** Sets {@code count} elements from values of the type that the call's name gives. */
  private void set(int location, int count, Basic given, boolean transpose, Buffer values) {
    Executable executable = programs.current();
    if (executable == null) {
      throw GlError.invalidOperation("no program is in use");
    }
    Checks.notNegative("count", count);
    if (transpose && es) {
      throw GlError.invalidValue("transpose", "GL_TRUE", "GL_FALSE in OpenGL ES 2.0");
    }
    if (location == LinkedProgram.NONE) {
      return;
    }
    Location target = executable.location(location);
    LinkedProgram.Uniform uniform = target.uniform();
    checkFits(uniform, given, count);
    int size = given.size();
    int scalars = size * Math.min(count, uniform.length() - target.element());
    for (int i = 0; uniform.type().isSampler() && i < scalars; i++) {
      Checks.inRange(
          "the texture unit", word(values, i, false), 0, Limits.COMBINED_IMAGE_UNITS - 1);
    }
    boolean asTruth = uniform.type().scalar() == Type.BOOL;
    for (int i = 0; i < scalars; i++) {
      int from =
          transpose
              ? i - i % size + i % given.rows() * given.columns() + i % size / given.rows()
              : i;
      executable.set(target, i, word(values, from, asTruth));
    }
  }

  private static void checkFits(LinkedProgram.Uniform uniform, Basic given, int count) {
    Basic type = uniform.type();
    boolean fits =
        type == given
            || (type.isSampler() && given == Basic.INT)
            || (type.scalar() == Type.BOOL && !given.isMatrix() && type.size() == given.size());
    if (!fits) {
      throw GlError.invalidOperation(
          "uniform " + uniform.name() + " is " + type + "; the call gives " + given);
    }
    if (count > 1 && !uniform.isArray()) {
      throw GlError.invalidOperation(
          "count is " + count + ", but uniform " + uniform.name() + " is no array");
    }
  }

  private static int word(Buffer values, int index, boolean asTruth) {
    if (values instanceof FloatBuffer numbers) {
      float number = numbers.get(numbers.position() + index);
      return asTruth ? (number != 0 ? 1 : 0) : Float.floatToIntBits(number);
    }
    return ((IntBuffer) values).get(values.position() + index);
  }
}
