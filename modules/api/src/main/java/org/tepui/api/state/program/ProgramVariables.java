package org.tepui.api.state.program;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;
import org.tepui.shader.glsl.builtin.Builtins;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.tree.Basic;

/** The names, types and locations of a program's attributes and uniforms. */
public final class ProgramVariables {
  private final GlslObjects objects;

  ProgramVariables(GlslObjects objects) {
    this.objects = objects;
  }

  public void glBindAttribLocation(int program, int index, String name) {
    requireName(name);
    ProgramObject object = objects.program(program);
    Checks.inRange("index", index, 0, Limits.VERTEX_ATTRIBS - 1);
    if (name.startsWith(Builtins.PREFIX)) {
      throw GlError.invalidOperation("name is " + name + "; built-in attributes cannot be bound");
    }
    object.attributeBindings.put(name, index);
  }

  public int glGetAttribLocation(int program, String name) {
    requireName(name);
    for (LinkedProgram.Attribute attribute :
        objects.program(program).requireLinked().attributes()) {
      if (attribute.name().equals(name)) {
        return attribute.location();
      }
    }
    return LinkedProgram.NONE;
  }

  public int glGetUniformLocation(int program, String name) {
    requireName(name);
    return objects.program(program).requireLinked().locate(name);
  }

  public void glGetActiveAttrib(
      int program,
      int index,
      int bufSize,
      @Nullable IntBuffer length,
      @Nullable IntBuffer size,
      @Nullable IntBuffer type,
      @Nullable ByteBuffer name) {
    LinkedProgram.Attribute attribute = active(objects.program(program).attributes(), index);
    GlslObjects.getText(attribute.name(), bufSize, length, name);
    put(size, 1);
    put(type, constant(attribute.type()));
  }

  public void glGetActiveUniform(
      int program,
      int index,
      int bufSize,
      @Nullable IntBuffer length,
      @Nullable IntBuffer size,
      @Nullable IntBuffer type,
      @Nullable ByteBuffer name) {
    LinkedProgram.Uniform uniform = active(objects.program(program).uniforms(), index);
    GlslObjects.getText(Executable.activeName(uniform), bufSize, length, name);
    put(size, uniform.length());
    put(type, constant(uniform.type()));
  }

  private static void requireName(@Nullable String name) {
    if (name == null) {
      throw GlError.invalidValue("name", "null", "a string");
    }
  }

  private static <T> T active(List<T> variables, int index) {
    if (index < 0 || index >= variables.size()) {
      throw GlError.invalidValue(
          "index", index, "under " + variables.size() + ", the number that are active");
    }
    return variables.get(index);
  }

  private static void put(@Nullable IntBuffer to, int value) {
    if (to != null) {
      new Results(to).put(value);
    }
  }

  private static int constant(Basic type) {
    return switch (type) {
      case VOID -> GL_NONE;
      case FLOAT -> GL_FLOAT;
      case VEC2 -> GL_FLOAT_VEC2;
      case VEC3 -> GL_FLOAT_VEC3;
      case VEC4 -> GL_FLOAT_VEC4;
      case INT -> GL_INT;
      case IVEC2 -> GL_INT_VEC2;
      case IVEC3 -> GL_INT_VEC3;
      case IVEC4 -> GL_INT_VEC4;
      case BOOL -> GL_BOOL;
      case BVEC2 -> GL_BOOL_VEC2;
      case BVEC3 -> GL_BOOL_VEC3;
      case BVEC4 -> GL_BOOL_VEC4;
      case MAT2 -> GL_FLOAT_MAT2;
      case MAT2X3 -> GL_FLOAT_MAT2x3;
      case MAT2X4 -> GL_FLOAT_MAT2x4;
      case MAT3X2 -> GL_FLOAT_MAT3x2;
      case MAT3 -> GL_FLOAT_MAT3;
      case MAT3X4 -> GL_FLOAT_MAT3x4;
      case MAT4X2 -> GL_FLOAT_MAT4x2;
      case MAT4X3 -> GL_FLOAT_MAT4x3;
      case MAT4 -> GL_FLOAT_MAT4;
      case SAMPLER_1D -> GL_SAMPLER_1D;
      case SAMPLER_2D -> GL_SAMPLER_2D;
      case SAMPLER_3D -> GL_SAMPLER_3D;
      case SAMPLER_CUBE -> GL_SAMPLER_CUBE;
      case SAMPLER_1D_SHADOW -> GL_SAMPLER_1D_SHADOW;
      case SAMPLER_2D_SHADOW -> GL_SAMPLER_2D_SHADOW;
      case SAMPLER_2D_RECT -> GL_SAMPLER_2D_RECT_ARB;
      case SAMPLER_2D_RECT_SHADOW -> GL_SAMPLER_2D_RECT_SHADOW_ARB;
    };
  }
}
