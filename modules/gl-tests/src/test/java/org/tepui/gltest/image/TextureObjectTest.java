package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.Context;

class TextureObjectTest extends ImageTest {
  @Test
  void aNameBecomesATextureOfTheTargetThatItIsFirstBoundTo() {
    int[] name = new int[1];
    gl.glGenTextures(1, name);
    assertThat(gl.glIsTexture(name[0])).isFalse();
    gl.glBindTexture(GL_TEXTURE_3D, name[0]);
    assertThat(gl.glIsTexture(name[0])).isTrue();
    assertError(GL_INVALID_OPERATION, () -> gl.glBindTexture(GL_TEXTURE_2D, name[0]));
  }

  @Test
  void deletingATextureUnbindsItFromEveryUnit() {
    int name = newTexture(GL_TEXTURE_2D);
    gl.glActiveTexture(GL_TEXTURE3);
    gl.glBindTexture(GL_TEXTURE_2D, name);
    gl.glDeleteTextures(1, new int[] {name});
    assertThat(getInt(GL_TEXTURE_BINDING_2D)).isZero();
    gl.glActiveTexture(GL_TEXTURE0);
    assertThat(getInt(GL_TEXTURE_BINDING_2D)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "TEXTURE_MIN_FILTER, NEAREST_MIPMAP_LINEAR, LINEAR_MIPMAP_NEAREST",
    "TEXTURE_MAG_FILTER, LINEAR, NEAREST",
    "TEXTURE_WRAP_S, REPEAT, CLAMP",
    "TEXTURE_WRAP_T, REPEAT, MIRRORED_REPEAT",
    "TEXTURE_WRAP_R, REPEAT, CLAMP_TO_BORDER",
    "DEPTH_TEXTURE_MODE, LUMINANCE, ALPHA",
    "TEXTURE_COMPARE_MODE, NONE, COMPARE_R_TO_TEXTURE",
    "TEXTURE_COMPARE_FUNC, LEQUAL, NOTEQUAL"
  })
  void aParameterStartsAsSpecifiedAndTakesOnlyItsConstants(
      String name, String initial, String other) {
    int pname = constant(name);
    assertThat(parameter(pname)).isEqualTo(constant(initial));
    gl.glTexParameterf(GL_TEXTURE_2D, pname, constant(other));
    assertError(GL_INVALID_ENUM, () -> gl.glTexParameteri(GL_TEXTURE_2D, pname, GL_FOG));
    assertThat(parameter(pname)).isEqualTo(constant(other));
  }

  @Test
  void aRectangleNeitherRepeatsNorHasMipmaps() {
    int target = GL_TEXTURE_RECTANGLE_ARB;
    assertError(GL_INVALID_ENUM, () -> gl.glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_REPEAT));
    assertError(
        GL_INVALID_ENUM,
        () -> gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    assertError(GL_INVALID_ENUM, () -> gl.glGenerateMipmap(target));
  }

  @Test
  void theAttributeStackRestoresBindingsParametersAndEnables() {
    int name = useTexture(GL_RGBA8, 1, GREEN);
    gl.glPushAttrib(GL_TEXTURE_BIT);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
    useTexture(GL_RGBA8, 1, RED);
    gl.glDisable(GL_TEXTURE_2D);
    fill();
    gl.glPopAttrib();
    fill();
    assertThat(getInt(GL_TEXTURE_BINDING_2D)).isEqualTo(name);
    assertThat(parameter(GL_TEXTURE_MAG_FILTER)).isEqualTo(GL_NEAREST);
    assertPixel(0, 0, GREEN);
  }

  @Test
  void aTextureWithoutItsMipmapsIsNotApplied() {
    useTexture(GL_RGBA8, 2, repeat(GREEN, 4));
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    assertFills(WHITE);
    level(1, GL_RGB8, 1, GREEN);
    assertFills(WHITE);
    level(1, GL_RGBA8, 1, GREEN);
    assertFills(GREEN);
  }

  @Test
  void theBaseAndMaximumLevelsChooseWhatMustExist() {
    newTexture(GL_TEXTURE_2D);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    level(2, GL_RGBA8, 2, repeat(BLUE, 4));
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 2);
    assertFills(WHITE);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2);
    assertFills(BLUE);
  }

  @Test
  void theBiasesOfTheUnitAndOfTheTextureAdd() {
    useTexture(GL_RGBA8, SIZE, repeat(RED, SIZE * SIZE));
    level(1, GL_RGBA8, 8, repeat(GREEN, 64));
    level(2, GL_RGBA8, 4, repeat(BLUE, 16));
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 2);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    assertFills(RED);
    gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1);
    assertFills(GREEN);
    gl.glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, 1);
    assertFills(BLUE);
  }

  @Test
  void aCubeMapNeedsAllSixFacesAndWinsOverOtherTargets() {
    newTexture(GL_TEXTURE_CUBE_MAP);
    gl.glEnable(GL_TEXTURE_CUBE_MAP);
    gl.glTexCoord3f(0, -1, 0);
    for (int face = 0; face < 6; face++) {
      fill();
      assertPixel(0, 0, WHITE);
      int target = GL_TEXTURE_CUBE_MAP_POSITIVE_X + face;
      int color = target == GL_TEXTURE_CUBE_MAP_NEGATIVE_Y ? GREEN : RED;
      gl.glTexImage2D(target, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba(color));
    }
    useTexture(GL_RGBA8, 1, BLUE);
    fill();
    assertPixel(0, 0, GREEN);
  }

  @Test
  void aSharingContextSeesANewImage() {
    int name = useTexture(GL_RGBA8, 1, RED);
    assertFills(RED);
    try (Context other = Context.builder(1, 1).shareWith(context).open()) {
      other.gl().glBindTexture(GL_TEXTURE_2D, name);
      other
          .gl()
          .glTexImage2D(
              GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba(GREEN));
      other.gl().glFinish();
    }
    context.makeCurrent();
    gl.glBindTexture(GL_TEXTURE_2D, name);
    assertFills(GREEN);
  }

  @Test
  void generatedMipmapsAverageTheLevelAbove() {
    useTexture(GL_RGBA8, 4, 0x00000000, 0x40404040, RED, RED, 0x80808080, 0xC0C0C0C0, RED, RED);
    gl.glGenerateMipmap(GL_TEXTURE_2D);
    assertThat(texels(GL_TEXTURE_2D, 1, 2)).containsExactly(0x60606060, RED);
    assertThat(levelParameter(GL_TEXTURE_2D, 2, GL_TEXTURE_WIDTH)).isEqualTo(1);
  }

  @Test
  void automaticMipmapsFollowEachChangeToTheBaseLevel() {
    newTexture(GL_TEXTURE_2D);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    level(0, GL_RGBA8, 3, repeat(RED, 9));
    assertThat(texels(GL_TEXTURE_2D, 1, 1)).containsExactly(RED);
    clearTo(BLUE);
    gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 3, 3);
    assertThat(texels(GL_TEXTURE_2D, 1, 1)).containsExactly(BLUE);
  }

  @Test
  void srgbTexelsAreAveragedAndSampledAsLight() {
    useTexture(GL_SRGB8, 2, BLACK, WHITE, WHITE, BLACK);
    gl.glGenerateMipmap(GL_TEXTURE_2D);
    // Half the light is 0.7354 in sRGB.
    assertThat(texels(GL_TEXTURE_2D, 1, 1)[0] >>> 24).isBetween(187, 188);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    fill();
    assertPixel(0, 0, 0x808080FF, 1);
  }

  @Test
  void mipmapsOfAVolumeAverageItsLayers() {
    newTexture(GL_TEXTURE_3D);
    gl.glTexImage3D(
        GL_TEXTURE_3D,
        0,
        GL_RGBA8,
        1,
        1,
        2,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        rgba(0x20000080, 0x40004080));
    gl.glGenerateMipmap(GL_TEXTURE_3D);
    assertThat(texels(GL_TEXTURE_3D, 1, 1)).containsExactly(0x30002080);
  }

  @ParameterizedTest
  @CsvSource({
    "LUMINANCE, 0.4, FFFFFFFF",
    "LUMINANCE, 0.6, 000000FF",
    "RED, 0.4, FF0000FF",
    "INTENSITY, 0.6, 00000000",
    "ALPHA, 0.6, FFFFFF00"
  })
  void aShadowComparisonActsAsTheDepthModeSays(String mode, float r, String expected) {
    newTexture(GL_TEXTURE_2D);
    gl.glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_DEPTH_COMPONENT,
        1,
        1,
        0,
        GL_DEPTH_COMPONENT,
        GL_FLOAT,
        FloatBuffer.wrap(new float[] {0.5f}));
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, constant(mode));
    gl.glEnable(GL_TEXTURE_2D);
    gl.glTexCoord4f(1, 1, 2 * r, 2);
    fill();
    assertPixel(0, 0, hex(expected));
  }

  private int parameter(int pname) {
    int[] value = new int[1];
    gl.glGetTexParameteriv(GL_TEXTURE_2D, pname, value);
    return value[0];
  }

  private void assertFills(int color) {
    fillTextured(1);
    assertPixel(5, 5, color);
  }
}
