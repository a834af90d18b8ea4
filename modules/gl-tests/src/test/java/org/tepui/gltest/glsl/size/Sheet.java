package org.tepui.gltest.glsl.size;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.tepui.GL;
import org.tepui.gltest.glsl.Build;

/** Draws the shaders of the shapes, with the costliest filters for their lookups. */
record Sheet(GL gl) {
  Sheet {
    byte[] white = new byte[4 * 8];
    Arrays.fill(white, (byte) 255);
    ByteBuffer texels = ByteBuffer.wrap(white);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    gl.glGenerateMipmap(GL_TEXTURE_2D);
    gl.glActiveTexture(GL_TEXTURE1);
    gl.glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    gl.glTexImage3D(GL_TEXTURE_3D, 0, GL_SRGB_ALPHA, 2, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    gl.glGenerateMipmap(GL_TEXTURE_3D);
  }

  Build build(Shape shape, int size) {
    return Build.of(gl, null, shape.source(size));
  }

  /** Draws with the program in use, and returns whether its shader got the right sum. */
  boolean drawsGreen(Build build) {
    gl.glUniform1i(gl.glGetUniformLocation(build.program(), "volume"), 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glRectf(-1, -1, 1, 1);
    ByteBuffer pixel = ByteBuffer.allocate(4);
    gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    int error = gl.glGetError();
    if (error != GL_NO_ERROR) {
      throw new AssertionError("GL error 0x" + Integer.toHexString(error));
    }
    return pixel.getInt(0) == 0x00FF00FF;
  }
}
