package org.tepui.api.state.program;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;

/** Program objects, and which of them is in use. */
public final class Programs {
  private final boolean es;
  private final GlslObjects objects;
  private final ShaderCompiler compiler;
  private @Nullable ProgramObject current;

  Programs(Frame frame, GlslObjects objects, ShaderCompiler compiler) {
    this.objects = objects;
    this.compiler = compiler;
    es = frame.profile().es();
    frame.registry().query(GL_CURRENT_PROGRAM, out -> out.put(currentName()));
  }

  int currentName() {
    return current == null ? 0 : current.name;
  }

  /** What the program in use runs, if there is one. */
  @Nullable Executable current() {
    return current == null ? null : current.executable;
  }

  public int glCreateProgram() {
    return objects.createProgram();
  }

  public void glDeleteProgram(int program) {
    if (program != 0) {
      objects.delete(objects.program(program));
    }
  }

  public boolean glIsProgram(int program) {
    return objects.find(program) instanceof ProgramObject;
  }

  public void glAttachShader(int program, int shader) {
    ProgramObject container = objects.program(program);
    ShaderObject added = objects.shader(shader);
    for (ShaderObject attached : container.shaders) {
      if (attached.name == shader || (es && attached.stage == added.stage)) {
        throw GlError.invalidOperation(
            "program " + program + " already has " + attached.stage + " shader " + attached.name);
      }
    }
    container.shaders.add(added);
    objects.retain(added);
  }

  public void glDetachShader(int program, int shader) {
    ProgramObject container = objects.program(program);
    ShaderObject removed = objects.shader(shader);
    if (!container.shaders.remove(removed)) {
      throw GlError.invalidOperation("shader " + shader + " is not attached to program " + program);
    }
    objects.release(removed);
  }

  public void glGetAttachedShaders(
      int program, int maxCount, @Nullable IntBuffer count, IntBuffer shaders) {
    List<ShaderObject> attached = objects.program(program).shaders;
    Checks.notNegative("maxCount", maxCount);
    int written = Math.min(maxCount, attached.size());
    Results names = new Results(shaders);
    for (ShaderObject shader : attached.subList(0, written)) {
      names.put(shader.name);
    }
    if (count != null) {
      new Results(count).put(written);
    }
  }

  public void glLinkProgram(int program) {
    compiler.link(objects.program(program));
  }

  public void glUseProgram(int program) {
    ProgramObject next = program == 0 ? null : objects.program(program);
    if (next != null) {
      next.requireLinked();
      objects.retain(next);
    }
    if (current != null) {
      objects.release(current);
    }
    current = next;
  }

  public void glValidateProgram(int program) {
    ProgramObject object = objects.program(program);
    String fault = object.linked ? object.requireLinked().samplerConflict() : null;
    object.validated = object.linked && fault == null;
    if (fault != null) {
      object.log = "error: " + fault + "\n";
    } else if (!object.linked && object.log.isEmpty()) {
      object.log = "error: the program has not been linked\n";
    }
  }

  public void glGetProgramiv(int program, int pname, IntBuffer params) {
    objects.getParameter(objects.program(program), pname, params);
  }

  public void glGetProgramInfoLog(
      int program, int bufSize, @Nullable IntBuffer length, ByteBuffer infoLog) {
    GlslObjects.getText(objects.program(program).log, bufSize, length, infoLog);
  }
}
