package org.tepui.gltest.glsl.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.gltest.glsl.Build;

/** Draws random programs in one context, as a grid of cells that each have their own attribute. */
record Painter(Context context) {
  static final int SIZE = 16;

  private static final int CELLS = 8;
  private static final int TEXELS = 8;
  private static final List<String> SAMPLERS =
      List.of("nearest", "smoothed", "levels", "cube", "volume");

  Painter {
    context.makeCurrent();
    GL gl = context.gl();
    Random random = new Random(0);
    bind(gl, 0, GL_TEXTURE_2D, GL_NEAREST);
    image(gl, GL_TEXTURE_2D, 0, random);
    bind(gl, 1, GL_TEXTURE_2D, GL_LINEAR);
    image(gl, GL_TEXTURE_2D, 0, random);
    bind(gl, 2, GL_TEXTURE_2D, GL_NEAREST_MIPMAP_NEAREST);
    for (int level = 0; TEXELS >> level > 0; level++) {
      image(gl, GL_TEXTURE_2D, level, random);
    }
    bind(gl, 3, GL_TEXTURE_CUBE_MAP, GL_NEAREST);
    for (int face = 0; face < 6; face++) {
      image(gl, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, random);
    }
    bind(gl, 4, GL_TEXTURE_3D, GL_NEAREST);
    gl.glTexImage3D(
        GL_TEXTURE_3D,
        0,
        GL_RGBA8,
        TEXELS,
        TEXELS,
        TEXELS,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        noise(random));
    gl.glDisable(GL_DITHER);
  }

  private static void bind(GL gl, int unit, int target, int filter) {
    gl.glActiveTexture(GL_TEXTURE0 + unit);
    gl.glBindTexture(target, unit + 1);
    gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
    gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter == GL_LINEAR ? filter : GL_NEAREST);
  }

  private static void image(GL gl, int target, int level, Random random) {
    int size = TEXELS >> level;
    gl.glTexImage2D(
        target, level, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(random));
  }

  private static ByteBuffer noise(Random random) {
    byte[] bytes = new byte[4 * TEXELS * TEXELS * TEXELS];
    random.nextBytes(bytes);
    return ByteBuffer.wrap(bytes);
  }

  /**
   * The pixels as 0xRRGGBBAA; zero where a fragment was discarded. With {@code apart} each cell is
   * a draw of its own, so no two vertices of a draw diverge.
   */
  int[] paint(RandomProgram program, long seed, boolean apart) {
    context.makeCurrent();
    GL gl = context.gl();
    Build build = Build.of(gl, program.vertex(), program.fragment(), "corner", "given");
    assertThat(build.linked()).as("seed %d: %s", seed, build.log()).isTrue();
    Random random = new Random(seed);
    setUniforms(gl, build.program(), random);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glBegin(GL_QUADS);
    for (int cell = 0; cell < CELLS * CELLS; cell++) {
      if (apart) {
        gl.glEnd();
        gl.glFinish();
        gl.glBegin(GL_QUADS);
      }
      gl.glVertexAttrib4fv(1, eighths(random, 4));
      for (int corner : new int[] {0, 1, 3, 2}) {
        int x = cell % CELLS + corner % 2;
        int y = cell / CELLS + corner / 2;
        gl.glVertexAttrib2f(0, 2f * x / CELLS - 1, 2f * y / CELLS - 1);
      }
    }
    gl.glEnd();
    ByteBuffer bytes = ByteBuffer.allocate(4 * SIZE * SIZE);
    gl.glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    build.delete(gl);
    assertThat(gl.glGetError()).as("the error with seed %d", seed).isEqualTo(GL_NO_ERROR);
    int[] pixels = new int[SIZE * SIZE];
    bytes.asIntBuffer().get(pixels);
    return pixels;
  }

  /** Elements are set one by one, as drivers differ in which of them are active. */
  private static void setUniforms(GL gl, int program, Random random) {
    for (String sampler : SAMPLERS) {
      gl.glUniform1i(gl.glGetUniformLocation(program, sampler), SAMPLERS.indexOf(sampler));
    }
    for (int i = 0; i < 20; i++) {
      gl.glUniform4fv(gl.glGetUniformLocation(program, "table[" + i + "]"), 1, eighths(random, 4));
    }
    for (String light : List.of("lights[0]", "lights[1]")) {
      gl.glUniform3fv(gl.glGetUniformLocation(program, light + ".f0"), 1, eighths(random, 3));
      gl.glUniform1i(gl.glGetUniformLocation(program, light + ".f1"), random.nextInt(-8, 9));
    }
    gl.glUniformMatrix3fv(gl.glGetUniformLocation(program, "turn"), 1, false, eighths(random, 9));
    int counts = gl.glGetUniformLocation(program, "counts");
    gl.glUniform2i(counts, random.nextInt(-8, 9), random.nextInt(-8, 9));
    gl.glUniform2i(gl.glGetUniformLocation(program, "flags"), random.nextInt(2), random.nextInt(2));
  }

  private static float[] eighths(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextInt(-64, 65) / 8f;
    }
    return values;
  }
}
