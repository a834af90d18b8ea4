package org.tepui.gltest.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

/** The expected colours are worked out from the equation of GL 2.1, section 2.14.1. */
class LightingTest extends GlTest {
  @BeforeEach
  void lightUp() {
    gl.glEnable(GL_LIGHTING);
    gl.glEnable(GL_LIGHT0);
  }

  @Test
  void ambientAndDiffuseAddUp() {
    gl.glNormal3f(0.8f, 0, 0.6f);
    assertGrey(0.2 * 0.2 + 0.8 * 0.6);
  }

  @Test
  void normalsAreRescaledOrNormalizedOnlyOnRequest() {
    gl.glScalef(4, 4, 4);
    gl.glNormal3f(0, 0, 0.5f);
    assertGrey(0.04 + 0.8 / 8);
    gl.glEnable(GL_RESCALE_NORMAL);
    assertGrey(0.04 + 0.8 / 2);
    gl.glEnable(GL_NORMALIZE);
    assertGrey(0.04 + 0.8);
  }

  @Test
  void aSpotLightIsAttenuatedAndCutOff() {
    gl.glLightfv(GL_LIGHT0, GL_POSITION, new float[] {0, 0, 2, 1});
    gl.glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, new float[] {3, 0, -4});
    gl.glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    gl.glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.25f);
    gl.glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 40);
    assertGrey(0.04 + 0.8 * 0.64 / 2);
    gl.glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 35);
    assertGrey(0.04);
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR})
  void theHighlightFollowsTheHalfwayVector(int control) {
    gl.glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, control);
    gl.glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, new float[] {0, 0, 0, 1});
    gl.glMaterialfv(GL_FRONT, GL_SPECULAR, new float[] {1, 1, 1, 1});
    gl.glMaterialf(GL_FRONT, GL_SHININESS, 4);
    gl.glLightfv(GL_LIGHT0, GL_POSITION, new float[] {0.96f, 0, 0.28f, 0});
    assertGrey(Math.pow(0.8, 4));
  }

  @Test
  void backFacesTakeTheBackMaterialOnlyWhenLightingIsTwoSided() {
    gl.glMaterialfv(GL_BACK, GL_EMISSION, new float[] {0.5f, 0, 0, 1});
    quad(1, -1, -1, 1, 0);
    assertPixel(8, 8, 0xD6D6D6FF, 1);
    gl.glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    quad(1, -1, -1, 1, 0);
    assertPixel(8, 8, 0x8A0A0AFF, 1);
  }

  @Test
  void aMaterialMayChangeBetweenVertices() {
    gl.glDisable(GL_LIGHT0);
    gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[4]);
    usePixelCoordinates();
    gl.glBegin(GL_POINTS);
    gl.glVertex2f(0.5f, 0.5f);
    gl.glMaterialfv(GL_FRONT, GL_EMISSION, new float[] {0, 1, 0, 1});
    gl.glVertex2f(1.5f, 0.5f);
    gl.glEnd();
    assertPixel(0, 0, BLACK);
    assertPixel(1, 0, GREEN);
  }

  @Test
  void aTrackedMaterialKeepsTheLastColour() {
    gl.glColorMaterial(GL_FRONT, GL_DIFFUSE);
    gl.glEnable(GL_COLOR_MATERIAL);
    gl.glColor3f(0.5f, 0.5f, 0.5f);
    assertGrey(0.54);
    gl.glDisable(GL_COLOR_MATERIAL);
    color(RED);
    assertGrey(0.54);
    float[] back = new float[4];
    gl.glGetMaterialfv(GL_BACK, GL_DIFFUSE, back);
    assertThat(back).containsExactly(0.8f, 0.8f, 0.8f, 1);
  }

  @Test
  void badParametersAreRefused() {
    assertError(GL_INVALID_ENUM, () -> gl.glLightf(GL_LIGHT0 + 8, GL_SPOT_CUTOFF, 1));
    assertError(GL_INVALID_VALUE, () -> gl.glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    assertError(GL_INVALID_VALUE, () -> gl.glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
    assertError(GL_INVALID_VALUE, () -> gl.glMaterialf(GL_FRONT, GL_SHININESS, 129));
    assertError(
        GL_INVALID_ENUM, () -> gl.glGetMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT, new float[4]));
  }

  @Test
  @TepuiOnly("Mesa pads the value with zeros")
  void aVectorCannotBeSetWithTheScalarCall() {
    assertError(GL_INVALID_ENUM, () -> gl.glLightf(GL_LIGHT0, GL_POSITION, 1));
  }

  /** Lights a point at the origin. */
  private void assertGrey(double level) {
    gl.glPointSize(4);
    gl.glBegin(GL_POINTS);
    gl.glVertex2f(0, 0);
    gl.glEnd();
    assertPixel(8, 8, (int) Math.round(level * 255) * 0x01010100 | 0xFF, 1);
  }
}
