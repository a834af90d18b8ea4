package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.junit.jupiter.api.BeforeEach;

/** For tests that read vertices back through feedback, in pixel coordinates. */
abstract class FeedbackFixture extends GlTest {
  final FloatBuffer buffer =
      ByteBuffer.allocateDirect(1 << 16).order(ByteOrder.nativeOrder()).asFloatBuffer();

  @BeforeEach
  void countPixels() {
    usePixelCoordinates();
  }

  float[] feedback(int type, Runnable drawing) {
    gl.glFeedbackBuffer(buffer.capacity(), type, buffer);
    gl.glRenderMode(GL_FEEDBACK);
    drawing.run();
    float[] values = new float[gl.glRenderMode(GL_RENDER)];
    buffer.get(0, values);
    return values;
  }

  /** Takes both tokens of a line as GL_LINE_TOKEN, which is the only one that llvmpipe gives. */
  void assertFeedback(int type, Runnable drawing, float... expected) {
    float[] values = feedback(type, drawing);
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == GL_LINE_RESET_TOKEN ? GL_LINE_TOKEN : values[i];
    }
    assertThat(values).containsExactly(expected, within(2e-3f));
  }

  Runnable between(int mode, Runnable vertices) {
    return () -> {
      gl.glBegin(mode);
      vertices.run();
      gl.glEnd();
    };
  }

  /** Draws vertices given as pairs of x and y. */
  Runnable primitive(int mode, float... xy) {
    return between(
        mode,
        () -> {
          for (int i = 0; i < xy.length; i += 2) {
            gl.glVertex2f(xy[i], xy[i + 1]);
          }
        });
  }

  /** Joins rows of values, so that a test can lay them out a primitive to a row. */
  static float[] rows(float[]... rows) {
    FloatBuffer all = FloatBuffer.allocate(rows.length * rows[0].length);
    for (float[] row : rows) {
      all.put(row);
    }
    return all.array();
  }

  static float[] point(float x, float y) {
    return new float[] {GL_POINT_TOKEN, x, y};
  }

  static float[] line(float x0, float y0, float x1, float y1) {
    return new float[] {GL_LINE_TOKEN, x0, y0, x1, y1};
  }
}
