package org.tepui.gltest.glsl.size;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.tepui.GL;
import org.tepui.gltest.glsl.Build;
import org.tepui.shader.glsl.language.Stage;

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
    gl.glColor3f(0, 1, 0);
  }

  /** What became of a program. */
  enum Result {
    GREEN,
    WRONG,
    REFUSED,
    OUT_OF_MEMORY
  }

  Build build(Shape shape, int size, Stages stages) {
    return Build.of(
        gl, stages.source(shape, size, Stage.VERTEX), stages.source(shape, size, Stage.FRAGMENT));
  }

  /** Draws with a program that has just been built, if it linked, and deletes it. */
  Result draw(Build build) {
    ByteBuffer pixel = ByteBuffer.allocate(4);
    if (build.linked()) {
      gl.glUniform1i(gl.glGetUniformLocation(build.program(), "volume"), 1);
      gl.glClear(GL_COLOR_BUFFER_BIT);
      gl.glRectf(-1, -1, 1, 1);
      gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    }
    build.delete(gl);
    int error = gl.glGetError();
    if (error == GL_OUT_OF_MEMORY) {
      return Result.OUT_OF_MEMORY;
    }
    if (error != GL_NO_ERROR) {
      throw new AssertionError("GL error 0x" + Integer.toHexString(error));
    }
    if (!build.linked()) {
      return Result.REFUSED;
    }
    return pixel.getInt(0) == 0x00FF00FF ? Result.GREEN : Result.WRONG;
  }
}
