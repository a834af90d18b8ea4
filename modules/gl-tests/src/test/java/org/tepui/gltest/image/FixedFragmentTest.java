package org.tepui.gltest.image;

import static org.tepui.GL.*;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected colours are worked out from tables 3.21 to 3.23 of GL 2.1. */
class FixedFragmentTest extends ImageTest {
  /** 0.8, 0.6, 0.4 and 0.6. */
  private static final int FRAGMENT = 0xCC996699;

  /** 0.2, 0.4, 0.8 and 0.2. */
  private static final int TEXEL = 0x3366CC33;

  /** 1, 0, 0.2 and 1. */
  private static final int CONSTANT = 0xFF0033FF;

  @BeforeEach
  void setColors() {
    color(FRAGMENT);
    gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, floats(CONSTANT));
  }

  @ParameterizedTest
  @CsvSource({
    "REPLACE, ALPHA, CC996633",
    "REPLACE, LUMINANCE, 33333399",
    "REPLACE, LUMINANCE_ALPHA, 33333333",
    "REPLACE, INTENSITY, 33333333",
    "REPLACE, RGB, 3366CC99",
    "MODULATE, ALPHA, CC99661F",
    "MODULATE, LUMINANCE, 291F1499",
    "MODULATE, RGBA, 293D521F",
    "DECAL, RGB, 3366CC99",
    "DECAL, RGBA, AD8F7A99",
    "BLEND, INTENSITY, D67A5CAD",
    "BLEND, RGBA, D65C3D1F",
    "ADD, INTENSITY, FFCC99CC",
    "ADD, RGBA, FFFFFF1F"
  })
  void aModeAppliesTheComponentsThatTheTextureHas(String mode, String format, String expected) {
    useTexture(constant(format), 1, TEXEL);
    environment(GL_TEXTURE_ENV_MODE, constant(mode));
    assertFills(hex(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "REPLACE, 2, 66CCFF1F",
    "ADD_SIGNED, 1, 8080B31F",
    "SUBTRACT, 2, 0000CC1F",
    "INTERPOLATE, 1, 3366CC1F",
    "MODULATE, 4, A3F5FF1F"
  })
  void aCombinerAppliesItsFunctionAndItsScale(String function, int scale, String expected) {
    useTexture(GL_RGBA8, 1, TEXEL);
    environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    environment(GL_COMBINE_RGB, constant(function));
    environment(GL_RGB_SCALE, scale);
    assertFills(hex(expected));
  }

  @Test
  void aDotProductAlsoGivesTheAlpha() {
    useTexture(GL_RGBA8, 1, TEXEL);
    environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    environment(GL_COMBINE_RGB, GL_DOT3_RGBA);
    environment(GL_OPERAND1_RGB, GL_ONE_MINUS_SRC_COLOR);
    assertFills(0x85858585);
  }

  @Test
  void aUnitCanTakeTheTextureOfAnother() {
    useTexture(GL_RGBA8, 1, RED);
    environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    environment(GL_COMBINE_RGB, GL_REPLACE);
    environment(GL_SRC0_RGB, GL_TEXTURE2);
    gl.glActiveTexture(GL_TEXTURE2);
    useTexture(GL_RGB8, 1, 0x808080FF);
    assertFills(0x40404099);
  }

  @Test
  void aNewConstantColourReachesTheNextDraw() {
    useTexture(GL_RGB8, 1, WHITE);
    environment(GL_TEXTURE_ENV_MODE, GL_BLEND);
    assertFills(0xFF003399);
    gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, floats(GREEN));
    assertFills(0x00FF0099);
  }

  @Test
  void badSettingsRaiseTheirErrors() {
    assertError(GL_INVALID_VALUE, () -> environment(GL_ALPHA_SCALE, 3));
    assertError(GL_INVALID_ENUM, () -> environment(GL_COMBINE_ALPHA, GL_DOT3_RGB));
    assertError(GL_INVALID_ENUM, () -> environment(GL_OPERAND0_ALPHA, GL_SRC_COLOR));
    assertError(GL_INVALID_ENUM, () -> environment(GL_TEXTURE_LOD_BIAS, 1));
    assertError(GL_INVALID_VALUE, () -> gl.glFogf(GL_FOG_DENSITY, -1));
    assertError(GL_INVALID_ENUM, () -> gl.glFogi(GL_FOG_MODE, GL_NEAREST));
  }

  @Test
  void theSecondaryColourIsAddedAfterTexturing() {
    useTexture(GL_RGB8, 1, BLACK);
    gl.glSecondaryColor3f(0, 1, 0);
    assertFills(0x00000099);
    gl.glEnable(GL_COLOR_SUM);
    assertFills(0x00FF0099);
  }

  @ParameterizedTest
  @CsvSource({"LINEAR, BF40BF99", "EXP, 39C63999", "EXP2, 1BE41B99"})
  void fogBlendsByItsEquation(String mode, String expected) {
    color(0xFF00FF99);
    gl.glEnable(GL_FOG);
    gl.glFogi(GL_FOG_MODE, constant(mode));
    gl.glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    gl.glFogf(GL_FOG_DENSITY, 0.5f);
    gl.glFogf(GL_FOG_START, 2);
    gl.glFogf(GL_FOG_END, 6);
    gl.glFogfv(GL_FOG_COLOR, floats(GREEN));
    gl.glFogCoordf(3);
    assertFills(hex(expected));
  }

  private void environment(int pname, int value) {
    gl.glTexEnvi(GL_TEXTURE_ENV, pname, value);
  }

  private void assertFills(int color) {
    fill();
    assertPixel(3, 3, color, 1);
  }
}
