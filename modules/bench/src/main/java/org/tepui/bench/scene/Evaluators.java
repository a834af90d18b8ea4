package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;
import static org.tepui.bench.scene.Stage.cos;
import static org.tepui.bench.scene.Stage.sin;

import com.jogamp.opengl.GL2;

/** A waving cloth of 48 bicubic patches, evaluated with their normals in every frame. */
final class Evaluators implements Scene {
  private static final int COLUMNS = 8;
  private static final int ROWS = 6;
  private static final int STEPS = 20;

  private final float[] controlPoints = new float[4 * 4 * 3];

  Evaluators(GL2 gl) {
    Stage.studio(gl);
    gl.glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    // The strips of a mesh wind clockwise as seen from the side that its normals point to.
    gl.glFrontFace(GL_CW);
    gl.glEnable(GL_MAP2_VERTEX_3);
    gl.glEnable(GL_AUTO_NORMAL);
    gl.glMapGrid2f(STEPS, 0, 1, STEPS, 0, 1);
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    Stage.orbit(gl, 7.5f, 48, time);
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        shapePatch(column - COLUMNS / 2f, ROWS / 2f - row, time);
        Stage.hue(gl, 0.5f + 0.12f * ((row + column) % 2), 1);
        gl.glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, controlPoints, 0);
        gl.glEvalMesh2(GL_FILL, 0, STEPS, 0, STEPS);
      }
    }
  }

  private void shapePatch(float left, float front, float time) {
    int next = 0;
    for (int v = 0; v < 4; v++) {
      for (int u = 0; u < 4; u++) {
        float x = left + u / 3f;
        float z = front - v / 3f;
        controlPoints[next++] = x;
        controlPoints[next++] = 0.45f * sin(1.9f * x + time) * cos(1.6f * z + 0.4f * x);
        controlPoints[next++] = z;
      }
    }
  }
}
