package org.tepui.gltest.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tepui.GL.*;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.gltest.GlTest;

class TransformTest extends GlTest {
  @Test
  void matricesMultiplyOnTheRight() {
    gl.glTranslatef(1, 2, 3);
    gl.glRotatef(90, 0, 0, 1);
    gl.glScaled(2, 3, 4);
    assertThat(getFloats(GL_MODELVIEW_MATRIX, 16))
        .containsExactly(
            new float[] {0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1}, within(1e-6f));
    assertThat(getFloats(GL_TRANSPOSE_MODELVIEW_MATRIX, 16)[3]).isEqualTo(1);
  }

  @Test
  void aFrustumIsAsSpecified() {
    gl.glMatrixMode(GL_PROJECTION);
    gl.glFrustum(-1, 3, -2, 6, 1, 5);
    assertError(GL_INVALID_VALUE, () -> gl.glFrustum(-1, 1, -1, 1, 0, 5));
    assertError(GL_INVALID_VALUE, () -> gl.glOrtho(1, 1, -1, 1, 0, 5));
    assertThat(getFloats(GL_PROJECTION_MATRIX, 16))
        .containsExactly(
            new float[] {0.5f, 0, 0, 0, 0, 0.25f, 0, 0, 0.5f, 0.5f, -1.5f, -1, 0, 0, -2.5f, 0},
            within(0f));
  }

  @Test
  void eachTextureUnitHasItsOwnStack() {
    gl.glMatrixMode(GL_TEXTURE);
    gl.glPushMatrix();
    gl.glActiveTexture(GL_TEXTURE1);
    assertError(GL_STACK_UNDERFLOW, gl::glPopMatrix);
    gl.glActiveTexture(GL_TEXTURE0);
    assertThat(getInt(GL_TEXTURE_STACK_DEPTH)).isEqualTo(2);
  }

  @Test
  void aClipPlaneKeepsTheModelviewOfItsCall() {
    usePixelCoordinates();
    gl.glTranslatef(4, 0, 0);
    gl.glClipPlane(GL_CLIP_PLANE0 + 7, new double[] {1, 0, 0, 0});
    gl.glLoadIdentity();
    gl.glEnable(GL_CLIP_PLANE0 + 7);
    fill();
    assertPixel(3, 8, CLEAR);
    assertPixel(4, 8, WHITE);
    double[] plane = new double[4];
    gl.glGetClipPlane(GL_CLIP_PLANE0 + 7, plane);
    assertThat(plane).containsExactly(new double[] {1, 0, 0, -4}, within(0.0));
  }

  @Test
  void theRasterPositionIsTransformedClippedAndKeepsItsColour() {
    gl.glDepthRange(0.5, 1);
    gl.glColor4f(2, 0.5f, 0, 1);
    gl.glRasterPos4f(1, -1, 0, 2);
    color(BLUE);
    assertThat(getFloats(GL_CURRENT_RASTER_POSITION, 4)).containsExactly(12, 4, 0.75f, 2);
    assertThat(getFloats(GL_CURRENT_RASTER_COLOR, 4)[1]).isEqualTo(0.5f);
    gl.glRasterPos2f(1.01f, 0);
    assertThat(getInt(GL_CURRENT_RASTER_POSITION_VALID)).isZero();
    gl.glWindowPos3f(-5, 100, 0.5f);
    assertThat(getInt(GL_CURRENT_RASTER_POSITION_VALID)).isEqualTo(1);
    assertThat(getFloats(GL_CURRENT_RASTER_POSITION, 4)).containsExactly(-5, 100, 0.75f, 1);
  }

  /** The eye looks along -z at a normal of (0.6, 0, 0.8), which reflects to (0.96, 0, 0.28). */
  @ParameterizedTest
  @CsvSource({"0x2401, -1.5", "0x2400, 0.5", "0x8511, 0.6", "0x8512, 0.96", "0x2402, 0.8"})
  void eachModeGeneratesItsCoordinateAheadOfTheTextureMatrix(int mode, float s) {
    gl.glTexGenfv(GL_S, GL_OBJECT_PLANE, new float[] {0, 0, -3, 0});
    gl.glTexGenfv(GL_S, GL_EYE_PLANE, new float[] {0, 0, 1, 1});
    gl.glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, mode);
    gl.glEnable(GL_TEXTURE_GEN_S);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
    gl.glTranslatef(0, 0, -1);
    gl.glMatrixMode(GL_TEXTURE);
    gl.glTranslatef(10, 0, 0);
    gl.glNormal3f(0.6f, 0, 0.8f);
    gl.glRasterPos3f(0, 0, 0.5f);
    assertThat(getFloats(GL_CURRENT_RASTER_TEXTURE_COORDS, 4)[0]).isCloseTo(10 + s, within(1e-4f));
  }

  @Test
  void aSphereMapServesOnlySAndT() {
    assertError(GL_INVALID_ENUM, () -> gl.glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    assertError(GL_INVALID_ENUM, () -> gl.glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP));
  }

  @Test
  void pointsShrinkWithDepth() {
    gl.glPointSize(8);
    gl.glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, new float[] {0, 0, 16});
    gl.glBegin(GL_POINTS);
    gl.glVertex3f(0.5f, 0, -0.5f);
    gl.glEnd();
    assertThat(IntStream.of(pixels()).filter(p -> p == WHITE)).hasSize(4 * 4);
  }
}
