package org.tepui.jme.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.Buffer;
import java.nio.FloatBuffer;

/** The methods of the engine's GL interfaces that differ by more than the generator knows. */
final class TepuiGl extends Delegation {
  TepuiGl(org.tepui.GL gl) {
    super(gl);
  }

  @Override
  public void resetStats() {}

  @Override
  public void glBufferData(int target, long size, int usage) {
    gl.glBufferData(target, size, (Buffer) null, usage);
  }

  @Override
  public String glGetShaderInfoLog(int shader, int room) {
    int[] length = new int[1];
    byte[] log = new byte[room];
    gl.glGetShaderInfoLog(shader, room, length, log);
    return new String(log, 0, length[0], ISO_8859_1);
  }

  @Override
  public String glGetProgramInfoLog(int program, int room) {
    int[] length = new int[1];
    byte[] log = new byte[room];
    gl.glGetProgramInfoLog(program, room, length, log);
    return new String(log, 0, length[0], ISO_8859_1);
  }

  @Override
  public int glGetQueryObjectiv(int query, int pname) {
    int[] value = new int[1];
    gl.glGetQueryObjectiv(query, pname, value);
    return value[0];
  }

  @Override
  public long glGetQueryObjectui64(int query, int pname) {
    return Integer.toUnsignedLong(glGetQueryObjectiv(query, pname));
  }

  @Override
  public void glFramebufferTextureLayerEXT(
      int target, int attachment, int texture, int level, int layer) {
    gl.glFramebufferTextureLayer(target, attachment, texture, level, layer);
  }

  // The engine calls the rest only where their extensions are advertised.

  @Override
  public Object glFenceSync(int condition, int flags) {
    throw lacking("ARB_sync");
  }

  @Override
  public int glClientWaitSync(Object sync, int flags, long timeout) {
    throw lacking("ARB_sync");
  }

  @Override
  public void glDeleteSync(Object sync) {
    throw lacking("ARB_sync");
  }

  @Override
  public void glDrawArraysInstancedARB(int mode, int first, int count, int instances) {
    throw lacking("ARB_draw_instanced");
  }

  @Override
  public void glDrawElementsInstancedARB(
      int mode, int count, int type, long offset, int instances) {
    throw lacking("ARB_draw_instanced");
  }

  @Override
  public void glVertexAttribDivisorARB(int index, int divisor) {
    throw lacking("ARB_instanced_arrays");
  }

  @Override
  public void glGetMultisample(int pname, int index, FloatBuffer value) {
    throw lacking("ARB_texture_multisample");
  }

  @Override
  public void glTexImage2DMultisample(
      int target, int samples, int format, int width, int height, boolean fixedLocations) {
    throw lacking("ARB_texture_multisample");
  }

  private static UnsupportedOperationException lacking(String extension) {
    return new UnsupportedOperationException("Tepui does not have GL_" + extension);
  }
}
