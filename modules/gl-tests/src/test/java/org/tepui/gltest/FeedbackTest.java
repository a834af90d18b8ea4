package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class FeedbackTest extends FeedbackFixture {
  @Test
  void typeChoosesTheValuesOfAVertex() {
    gl.glColor4f(0.25f, 0.5f, 0.75f, 1);
    gl.glTexCoord4f(5, 6, 7, 8);
    Runnable point = between(GL_POINTS, () -> gl.glVertex3f(3, 4, 0.5f));
    float token = GL_POINT_TOKEN;
    assertFeedback(GL_2D, point, token, 3, 4);
    assertFeedback(GL_3D, point, token, 3, 4, 0.75f);
    assertFeedback(GL_3D_COLOR, point, token, 3, 4, 0.75f, 0.25f, 0.5f, 0.75f, 1);
    assertFeedback(GL_3D_COLOR_TEXTURE, point, token, 3, 4, .75f, .25f, .5f, .75f, 1, 5, 6, 7, 8);
    assertThat(pixels()).containsOnly(CLEAR);
  }

  @Test
  void fourthCoordinateIsClipW() {
    float[] values =
        feedback(GL_4D_COLOR_TEXTURE, between(GL_POINTS, () -> gl.glVertex4f(6, 8, 0, 2)));
    assertThat(values).hasSize(13).startsWith(GL_POINT_TOKEN, 3, 4, 0.5f, 2);
  }

  @Test
  @TepuiOnly("llvmpipe never gives GL_LINE_RESET_TOKEN")
  void lineTokensSayWhereTheStippleRestarts() {
    float[] strip = feedback(GL_2D, primitive(GL_LINE_STRIP, 1, 1, 5, 1, 5, 7));
    assertThat(new float[] {strip[0], strip[5]})
        .containsExactly(GL_LINE_RESET_TOKEN, GL_LINE_TOKEN);
    float[] apart = feedback(GL_2D, primitive(GL_LINES, 1, 1, 5, 1, 5, 7, 2, 2));
    assertThat(new float[] {apart[0], apart[5]}).containsOnly(GL_LINE_RESET_TOKEN);
  }

  @Test
  void primitivesComeClippedAndCulled() {
    gl.glEnable(GL_CULL_FACE);
    assertFeedback(GL_2D, primitive(GL_LINES, 8, 8, 24, 12), line(8, 8, 16, 10));
    assertFeedback(GL_2D, primitive(GL_POINTS, -1, 8, 2, 8), point(2, 8));
    assertFeedback(
        GL_2D,
        primitive(GL_TRIANGLES, 1, 1, 1, 5, 5, 1, 1, 1, 5, 1, 1, 5),
        new float[] {GL_POLYGON_TOKEN, 3, 1, 1, 5, 1, 1, 5});
  }

  @Test
  void passThroughKeepsItsPlace() {
    gl.glPassThrough(1);
    Runnable drawing =
        () -> {
          primitive(GL_POINTS, 1, 2).run();
          gl.glPassThrough(42);
          primitive(GL_POINTS, 3, 4).run();
        };
    assertFeedback(
        GL_2D, drawing, GL_POINT_TOKEN, 1, 2, GL_PASS_THROUGH_TOKEN, 42, GL_POINT_TOKEN, 3, 4);
  }

  @Test
  void imagesGiveTheRasterPosition() {
    ByteBuffer image = ByteBuffer.allocate(4).putInt(0, -1);
    gl.glRasterPos2i(2, 3);
    assertFeedback(GL_2D, () -> gl.glBitmap(1, 1, 0, 0, 5, 0, image), GL_BITMAP_TOKEN, 2, 3);
    Runnable draw = () -> gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, image);
    assertFeedback(GL_2D, draw, GL_DRAW_PIXEL_TOKEN, 7, 3);
    assertFeedback(GL_2D, () -> gl.glCopyPixels(0, 0, 1, 1, GL_COLOR), GL_COPY_PIXEL_TOKEN, 7, 3);
    gl.glRasterPos2i(-5, 0);
    assertThat(feedback(GL_2D, draw)).isEmpty();
    assertThat(pixels()).containsOnly(CLEAR);
  }

  @Test
  void overflowWritesWhatFitsAndGivesMinusOne() {
    gl.glFeedbackBuffer(2, GL_2D, buffer);
    gl.glRenderMode(GL_FEEDBACK);
    primitive(GL_POINTS, 4, 8).run();
    assertThat(gl.glRenderMode(GL_RENDER)).isEqualTo(-1);
    assertThat(new float[] {buffer.get(1), buffer.get(2)}).containsExactly(4, 0);
  }

  @Test
  void misuseIsRefused() {
    assertError(GL_INVALID_ENUM, () -> gl.glFeedbackBuffer(8, GL_RGB, buffer));
    assertError(GL_INVALID_VALUE, () -> gl.glFeedbackBuffer(-1, GL_3D, buffer));
    assertThat(getInt(GL_FEEDBACK_BUFFER_TYPE)).isEqualTo(GL_2D);
    gl.glFeedbackBuffer(8, GL_3D, buffer);
    gl.glRenderMode(GL_FEEDBACK);
    assertError(GL_INVALID_OPERATION, () -> gl.glFeedbackBuffer(9, GL_2D, buffer));
    assertThat(getInt(GL_FEEDBACK_BUFFER_TYPE)).isEqualTo(GL_3D);
    assertThat(getInt(GL_FEEDBACK_BUFFER_SIZE)).isEqualTo(8);
  }
}
