package org.tepui.api.state.program;

import static org.tepui.GL.*;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;

/** The calls of ARB_shader_objects that take a shader or a program alike. */
public final class Handles {
  private final GlslObjects objects;
  private final Programs programs;

  Handles(GlslObjects objects, Programs programs) {
    this.objects = objects;
    this.programs = programs;
  }

  public void glDeleteObjectARB(int obj) {
    if (obj != 0) {
      objects.delete(objects.any("obj", obj));
    }
  }

  public int glGetHandleARB(int pname) {
    if (pname != GL_PROGRAM_OBJECT_ARB) {
      throw GlError.invalidEnum("pname", pname, "GL_PROGRAM_OBJECT_ARB");
    }
    return programs.currentName();
  }

  public void glGetObjectParameterivARB(int obj, int pname, IntBuffer params) {
    getParameter(objects.any("obj", obj), pname, params);
  }

  public void glGetObjectParameterfvARB(int obj, int pname, FloatBuffer params) {
    getParameter(objects.any("obj", obj), pname, params);
  }

  private void getParameter(GlslObject object, int pname, Buffer params) {
    if (pname == GL_OBJECT_TYPE_ARB) {
      new Results(params)
          .put(object instanceof ShaderObject ? GL_SHADER_OBJECT_ARB : GL_PROGRAM_OBJECT_ARB);
    } else {
      objects.getParameter(object, pname, params);
    }
  }

  public void glGetInfoLogARB(
      int obj, int maxLength, @Nullable IntBuffer length, ByteBuffer infoLog) {
    GlslObjects.getText(objects.any("obj", obj).log, maxLength, length, infoLog);
  }

  public void glGetAttachedObjectsARB(
      int containerObj, int maxCount, @Nullable IntBuffer count, IntBuffer obj) {
    programs.glGetAttachedShaders(containerObj, maxCount, count, obj);
  }
}
