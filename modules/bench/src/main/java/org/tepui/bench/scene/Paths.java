package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;
import static org.tepui.bench.scene.Stage.TURN;
import static org.tepui.bench.scene.Stage.cos;
import static org.tepui.bench.scene.Stage.sin;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.FloatBuffer;
import java.util.Random;

/** Vector art: 300 self-crossing paths, each wound into the stencil and then covered. */
final class Paths implements Scene {
  private static final int PATHS = 300;
  private static final int SEGMENTS = 96;
  private static final int FAN = SEGMENTS + 2;

  private final float[][] places = new float[PATHS][];

  Paths(GL2 gl) {
    Random random = new Random(1);
    FloatBuffer fans = Buffers.newDirectFloatBuffer(PATHS * FAN * 2);
    for (int path = 0; path < PATHS; path++) {
      float radius = 20 + 200 * (float) StrictMath.pow(1 - (double) path / PATHS, 3);
      places[path] = new float[] {random.nextFloat() * WIDTH, random.nextFloat() * HEIGHT, radius};
      addRosette(fans, 2 + random.nextInt(5), 0.2f + 0.3f * random.nextFloat());
    }
    int[] buffer = new int[1];
    gl.glGenBuffers(1, buffer, 0);
    gl.glBindBuffer(GL_ARRAY_BUFFER, buffer[0]);
    gl.glBufferData(GL_ARRAY_BUFFER, 4L * fans.limit(), fans.rewind(), GL_STATIC_DRAW);
    gl.glVertexPointer(2, GL_FLOAT, 0, 0);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    Stage.flat(gl);
    gl.glClearColor(0.97f, 0.95f, 0.9f, 1);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  }

  private static void addRosette(FloatBuffer fans, int loops, float reach) {
    fans.put(0).put(0);
    for (int i = 0; i <= SEGMENTS; i++) {
      float angle = TURN * (i % SEGMENTS) / SEGMENTS;
      fans.put((1 - reach) * cos(angle) + reach * cos(loops * angle));
      fans.put((1 - reach) * sin(angle) - reach * sin(loops * angle));
    }
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int path = 0; path < PATHS; path++) {
      float[] place = places[path];
      gl.glLoadIdentity();
      gl.glTranslatef(place[0], place[1], 0);
      gl.glRotatef(37 * path + 20 * time, 0, 0, 1);
      gl.glScalef(place[2], place[2], 1);
      stencil(gl, path);
      cover(gl, path);
    }
  }

  private static void stencil(GL2 gl, int path) {
    gl.glColorMask(false, false, false, false);
    gl.glStencilFunc(GL_ALWAYS, 0, ~0);
    gl.glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    gl.glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    gl.glDrawArrays(GL_TRIANGLE_FAN, path * FAN, FAN);
    gl.glColorMask(true, true, true, true);
  }

  private static void cover(GL2 gl, int path) {
    boolean evenOdd = path % 2 == 0;
    gl.glStencilFunc(GL_NOTEQUAL, 0, evenOdd ? 1 : ~0);
    gl.glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
    gl.glBegin(GL_TRIANGLE_STRIP);
    for (int y = -1; y <= 1; y += 2) {
      Stage.hue(gl, 0.013f * path + 0.08f * y, 0.85f);
      gl.glVertex2f(-1, y);
      gl.glVertex2f(1, y);
    }
    gl.glEnd();
  }
}
