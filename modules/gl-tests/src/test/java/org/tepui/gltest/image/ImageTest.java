package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.tepui.GL;
import org.tepui.gltest.GlTest;

/** What the tests of images share. */
abstract class ImageTest extends GlTest {
  /** Colours as bytes of GL_RGBA. */
  static ByteBuffer rgba(int... colors) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * colors.length);
    bytes.asIntBuffer().put(colors);
    return bytes;
  }

  static ByteBuffer bytes(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length);
    for (int i = 0; i < values.length; i++) {
      bytes.put(i, (byte) values[i]);
    }
    return bytes;
  }

  static int[] repeat(int color, int count) {
    int[] colors = new int[count];
    Arrays.fill(colors, color);
    return colors;
  }

  /** The value of a constant, from its name without GL_. */
  static int constant(String name) {
    try {
      return GL.class.getField("GL_" + name).getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(name, e);
    }
  }

  static int hex(String digits) {
    return Integer.parseUnsignedInt(digits, 16);
  }

  /** Binds a new texture that takes the nearest texel. */
  int newTexture(int target) {
    int[] name = new int[1];
    gl.glGenTextures(1, name);
    gl.glBindTexture(target, name[0]);
    gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return name[0];
  }

  /** Specifies a level of the bound 2D texture. */
  void level(int level, int format, int width, int... colors) {
    gl.glTexImage2D(
        GL_TEXTURE_2D,
        level,
        format,
        width,
        colors.length / width,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        rgba(colors));
  }

  /** Binds and enables a new 2D texture. */
  int useTexture(int format, int width, int... colors) {
    int name = newTexture(GL_TEXTURE_2D);
    level(0, format, width, colors);
    gl.glEnable(GL_TEXTURE_2D);
    return name;
  }

  int[] texels(int target, int level, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * count);
    gl.glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    int[] colors = new int[count];
    bytes.asIntBuffer().get(colors);
    return colors;
  }

  int levelParameter(int target, int level, int pname) {
    int[] value = new int[1];
    gl.glGetTexLevelParameteriv(target, level, pname, value);
    return value[0];
  }

  /** Covers the viewport with texture coordinates from 0 to {@code reach}. */
  void fillTextured(float reach) {
    gl.glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
      int x = corner == 1 || corner == 2 ? 1 : 0;
      int y = corner / 2;
      gl.glTexCoord2f(x * reach, y * reach);
      gl.glVertex2i(2 * x - 1, 2 * y - 1);
    }
    gl.glEnd();
  }

  void clearTo(int color) {
    float[] c = floats(color);
    gl.glClearColor(c[0], c[1], c[2], c[3]);
    gl.glClear(GL_COLOR_BUFFER_BIT);
  }

  static float[] floats(int color) {
    float[] c = new float[4];
    for (int i = 0; i < 4; i++) {
      c[i] = (color >> (24 - 8 * i) & 0xFF) / 255f;
    }
    return c;
  }

  void drawPixels(int x, int y, int width, int... colors) {
    gl.glWindowPos2i(x, y);
    gl.glDrawPixels(width, colors.length / width, GL_RGBA, GL_UNSIGNED_BYTE, rgba(colors));
  }

  /** The colours of an area, bottom row first. */
  int[] area(int x, int y, int width, int height) {
    int[] colors = new int[width * height];
    for (int i = 0; i < colors.length; i++) {
      colors[i] = pixel(x + i % width, y + i / width);
    }
    return colors;
  }

  int newFramebuffer() {
    int[] name = new int[1];
    gl.glGenFramebuffers(1, name);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, name[0]);
    return name[0];
  }

  int attachRenderbuffer(int attachment, int format) {
    return attachRenderbuffer(attachment, format, SIZE, 0);
  }

  int attachRenderbuffer(int attachment, int format, int size, int samples) {
    int[] name = new int[1];
    gl.glGenRenderbuffers(1, name);
    gl.glBindRenderbuffer(GL_RENDERBUFFER, name[0]);
    if (samples == 0) {
      gl.glRenderbufferStorage(GL_RENDERBUFFER, format, size, size);
    } else {
      gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size, size);
    }
    gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name[0]);
    return name[0];
  }

  void assertStatus(int status) {
    assertThat(gl.glCheckFramebufferStatus(GL_FRAMEBUFFER)).isEqualTo(status);
  }
}
