package org.tepui.api.state.program;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;

/** Shader objects. */
public final class Shaders {
  private final Profile profile;
  private final GlslObjects objects;
  private final ShaderCompiler compiler;

  Shaders(Frame frame, GlslObjects objects, ShaderCompiler compiler) {
    this.profile = frame.profile();
    this.objects = objects;
    this.compiler = compiler;
  }

  public int glCreateShader(int type) {
    return objects.createShader(ShaderObject.STAGES.decode(profile, "type", type));
  }

  public void glDeleteShader(int shader) {
    if (shader != 0) {
      objects.delete(objects.shader(shader));
    }
  }

  public boolean glIsShader(int shader) {
    return objects.find(shader) instanceof ShaderObject;
  }

  public void glShaderSource(
      int shader, int count, @Nullable String @Nullable [] string, @Nullable IntBuffer length) {
    ShaderObject object = objects.shader(shader);
    Checks.notNegative("count", count);
    if (string == null) {
      throw GlError.invalidValue("string", "null", "an array of strings");
    }
    Checks.holds("string", string, count);
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String part = string[i];
      if (part == null) {
        throw GlError.invalidOperation("string[" + i + "] is null");
      }
      int given = length == null ? -1 : length.get(length.position() + i);
      String text = given < 0 ? part : part.substring(0, Math.min(given, part.length()));
      // Lengths often count the terminator, which must not hide the strings that follow.
      int terminator = text.indexOf(0);
      source.append(terminator < 0 ? text : text.substring(0, terminator));
    }
    object.source = source.toString();
  }

  public void glCompileShader(int shader) {
    compiler.compile(objects.shader(shader));
  }

  public void glGetShaderiv(int shader, int pname, IntBuffer params) {
    objects.getParameter(objects.shader(shader), pname, params);
  }

  public void glGetShaderInfoLog(
      int shader, int bufSize, @Nullable IntBuffer length, ByteBuffer infoLog) {
    GlslObjects.getText(objects.shader(shader).log, bufSize, length, infoLog);
  }

  public void glGetShaderSource(
      int shader, int bufSize, @Nullable IntBuffer length, ByteBuffer source) {
    String text = objects.shader(shader).source;
    GlslObjects.getText(text == null ? "" : text, bufSize, length, source);
  }
}
