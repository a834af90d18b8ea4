package org.tepui.api.state.program;

import static org.tepui.GL.*;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.frame.Results;
import org.tepui.shader.glsl.language.Stage;

/** Finds shaders and programs by name, and frees them once they are deleted and unused. */
final class GlslObjects {
  /** Shared by the share group, and the lock for the counts of users. */
  private final Names<GlslObject> names;

  private final Profile profile;

  GlslObjects(Frame frame) {
    names = frame.names().of(GL_PROGRAM);
    profile = frame.profile();
  }

  int createShader(Stage stage) {
    int name = names.reserve();
    return names.put(name, new ShaderObject(name, stage)).name;
  }

  int createProgram() {
    int name = names.reserve();
    return names.put(name, new ProgramObject(name)).name;
  }

  @Nullable GlslObject find(int name) {
    return names.get(name);
  }

  GlslObject any(String argument, int name) {
    GlslObject object = names.get(name);
    if (object == null) {
      throw GlError.invalidValue(argument, name, "the name of a shader or program");
    }
    return object;
  }

  ShaderObject shader(int name) {
    if (any("shader", name) instanceof ShaderObject shader) {
      return shader;
    }
    throw GlError.invalidOperation("shader is " + name + ", which names a program");
  }

  ProgramObject program(int name) {
    if (any("program", name) instanceof ProgramObject program) {
      return program;
    }
    throw GlError.invalidOperation("program is " + name + ", which names a shader");
  }

  void getParameter(GlslObject object, int pname, @Nullable Buffer params) {
    new Results(params).put(object.parameter(object.parameters().decode(profile, "pname", pname)));
  }

  void retain(GlslObject object) {
    synchronized (names) {
      object.users++;
    }
  }

  void release(GlslObject object) {
    synchronized (names) {
      object.users--;
      freeIfDone(object);
    }
  }

  void delete(GlslObject object) {
    synchronized (names) {
      object.flaggedForDeletion = true;
      freeIfDone(object);
    }
  }

  private void freeIfDone(GlslObject object) {
    if (object.flaggedForDeletion
        && object.users == 0
        && names.remove(object.name) instanceof ProgramObject program) {
      for (ShaderObject shader : program.shaders) {
        release(shader);
      }
    }
  }

  /** Does the work of the calls that fetch a log or a source. */
  static void getText(
      String text, int bufSize, @Nullable IntBuffer length, @Nullable ByteBuffer to) {
    Checks.notNegative("bufSize", bufSize);
    Results.putString(text, bufSize, length, to);
  }
}
