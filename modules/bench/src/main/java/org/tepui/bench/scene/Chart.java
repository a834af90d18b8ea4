package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;
import java.util.Random;

/** A scrolling plot in immediate mode: a grid, a band, 8 series of 2,500 and 20,000 points. */
final class Chart implements Scene {
  private static final int SAMPLES = 2500;
  private static final int POINTS = 20_000;
  private static final int MARGIN = 40;
  private static final float STEP = (WIDTH - 2f * MARGIN) / SAMPLES;

  private final float[][] series = new float[8][SAMPLES];
  private final float[] scatter = new float[2 * POINTS];

  Chart(GL2 gl) {
    Random random = new Random(3);
    for (int line = 0; line < series.length; line++) {
      for (int i = 0; i < SAMPLES; i++) {
        float trend = Textures.noise((float) i / SAMPLES, 0.37f * line, 8);
        series[line][i] = 270 + 30 * line + 220 * trend + 2 * random.nextFloat();
      }
    }
    for (int i = 0; i < scatter.length; i += 2) {
      float x = random.nextFloat();
      scatter[i] = MARGIN + x * (WIDTH - 2 * MARGIN);
      scatter[i + 1] = 170 + 50 * Stage.sin(9 * x) + 22 * (float) random.nextGaussian();
    }
    Stage.flat(gl);
    gl.glClearColor(1, 1, 1, 1);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    gl.glPointSize(3);
  }

  @Override
  public void draw(GL2 gl, float time) {
    int scroll = (int) (60 * time);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    drawGrid(gl);
    drawBand(gl, series[0], scroll);
    for (int line = 0; line < series.length; line++) {
      Stage.hue(gl, (float) line / series.length, 1);
      gl.glLineWidth(line % 4 == 0 ? 2 : 1);
      gl.glBegin(GL_LINE_STRIP);
      for (int i = 0; i < SAMPLES; i++) {
        gl.glVertex2f(MARGIN + i * STEP, series[line][(i + scroll) % SAMPLES]);
      }
      gl.glEnd();
    }
    gl.glBegin(GL_POINTS);
    for (int i = 0; i < scatter.length; i += 2) {
      gl.glColor4f(scatter[i] / WIDTH, 0.35f, 0.75f, 0.4f);
      gl.glVertex2f(scatter[i], scatter[i + 1]);
    }
    gl.glEnd();
  }

  private static void drawGrid(GL2 gl) {
    gl.glColor3f(0.85f, 0.85f, 0.88f);
    gl.glLineWidth(1);
    gl.glBegin(GL_LINES);
    for (int x = MARGIN; x <= WIDTH - MARGIN; x += 40) {
      gl.glVertex2f(x + 0.5f, MARGIN);
      gl.glVertex2f(x + 0.5f, HEIGHT - MARGIN);
    }
    for (int y = MARGIN; y <= HEIGHT - MARGIN; y += 40) {
      gl.glVertex2f(MARGIN, y + 0.5f);
      gl.glVertex2f(WIDTH - MARGIN, y + 0.5f);
    }
    gl.glEnd();
  }

  private static void drawBand(GL2 gl, float[] values, int scroll) {
    Stage.hue(gl, 0, 0.2f);
    gl.glBegin(GL_QUAD_STRIP);
    for (int i = 0; i < SAMPLES; i += 5) {
      float value = values[(i + scroll) % SAMPLES];
      gl.glVertex2f(MARGIN + i * STEP, value + 30);
      gl.glVertex2f(MARGIN + i * STEP, value - 30);
    }
    gl.glEnd();
  }
}
