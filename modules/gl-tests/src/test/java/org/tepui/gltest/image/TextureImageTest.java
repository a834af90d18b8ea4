package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

class TextureImageTest extends ImageTest {
  @ParameterizedTest
  @CsvSource({
    "ALPHA8, 00000044",
    "LUMINANCE8, 110000FF",
    "LUMINANCE8_ALPHA8, 11000044",
    "INTENSITY8, 110000FF",
    "R8, 110000FF",
    "RG8, 112200FF",
    "RGB8, 112233FF",
    "RGBA8, 11223344",
    "SRGB8_ALPHA8, 11223344"
  })
  void anImageKeepsTheComponentsOfItsFormat(String format, String expected) {
    useTexture(constant(format), 1, 0x11223344);
    assertThat(texels(GL_TEXTURE_2D, 0, 1)).containsExactly(hex(expected));
  }

  @Test
  void aSubImageReplacesOnlyItsArea() {
    useTexture(GL_RGBA8, 3, repeat(RED, 9));
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba(GREEN, BLUE));
    assertThat(texels(GL_TEXTURE_2D, 0, 9))
        .containsExactly(RED, RED, RED, RED, GREEN, BLUE, RED, RED, RED);
  }

  @Test
  void aDrawKeepsTheTexelsThatItWasGiven() {
    useTexture(GL_RGBA8, 1, RED);
    quad(-1, -1, 0, 1, 0);
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba(GREEN));
    quad(0, -1, 1, 0, 0);
    level(0, GL_RGBA8, 1, BLUE);
    quad(0, 0, 1, 1, 0);
    assertThat(area(7, 7, 2, 2)).containsExactly(RED, GREEN, RED, BLUE);
  }

  @Test
  void aTallImageSurvivesUploadAndReadBack() {
    int[] colors = new Random(1).ints(3 * 2000).toArray();
    useTexture(GL_RGBA8, 3, colors);
    assertThat(texels(GL_TEXTURE_2D, 0, colors.length)).isEqualTo(colors);
  }

  @Test
  void aVolumeSkipsImagesAndHonoursTheirHeight() {
    newTexture(GL_TEXTURE_3D);
    gl.glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 2);
    gl.glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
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
        rgba(WHITE, WHITE, RED, WHITE, BLUE));
    assertThat(texels(GL_TEXTURE_3D, 0, 2)).containsExactly(RED, BLUE);
  }

  @Test
  @TepuiOnly("llvmpipe drops borders")
  void aBorderCountsInTheSizeAndReadsBack() {
    newTexture(GL_TEXTURE_1D);
    gl.glTexImage1D(
        GL_TEXTURE_1D, 0, GL_RGBA8, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba(RED, GREEN, BLUE, RED));
    gl.glTexSubImage1D(GL_TEXTURE_1D, 0, -1, 2, GL_RGBA, GL_UNSIGNED_BYTE, rgba(WHITE, BLACK));
    assertThat(levelParameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH)).isEqualTo(4);
    assertThat(levelParameter(GL_TEXTURE_1D, 0, GL_TEXTURE_BORDER)).isEqualTo(1);
    assertThat(texels(GL_TEXTURE_1D, 0, 4)).containsExactly(WHITE, BLACK, BLUE, RED);
    gl.glEnable(GL_TEXTURE_1D);
    fillTextured(1);
    assertThat(area(7, 0, 2, 1)).containsExactly(BLACK, BLUE);
  }

  @Test
  void aProxySaysWhetherAnImageFitsWithoutAnError() {
    int limit = getInt(GL_MAX_TEXTURE_SIZE);
    gl.glTexImage2D(
        GL_PROXY_TEXTURE_2D, 1, GL_RGB8, limit / 2, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
    assertThat(levelParameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH)).isEqualTo(limit / 2);
    assertThat(levelParameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH)).isZero();
    gl.glTexImage2D(GL_PROXY_TEXTURE_2D, 1, GL_RGB8, limit, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
    assertThat(levelParameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_WIDTH)).isZero();
    assertThat(levelParameter(GL_PROXY_TEXTURE_2D, 1, GL_TEXTURE_RED_SIZE)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "TEXTURE_3D, 0, RGBA8, 1, 0, RGBA, UNSIGNED_BYTE, INVALID_ENUM",
    "TEXTURE_CUBE_MAP, 0, RGBA8, 1, 0, RGBA, UNSIGNED_BYTE, INVALID_ENUM",
    "TEXTURE_2D, -1, RGBA8, 1, 0, RGBA, UNSIGNED_BYTE, INVALID_VALUE",
    "TEXTURE_2D, 20, RGBA8, 1, 0, RGBA, UNSIGNED_BYTE, INVALID_VALUE",
    "TEXTURE_2D, 0, FOG, 1, 0, RGBA, UNSIGNED_BYTE, INVALID_VALUE",
    "TEXTURE_2D, 0, RGBA8, -1, 0, RGBA, UNSIGNED_BYTE, INVALID_VALUE",
    "TEXTURE_2D, 0, RGBA8, 100000, 0, RGBA, UNSIGNED_BYTE, INVALID_VALUE",
    "TEXTURE_2D, 0, RGBA8, 1, 2, RGBA, UNSIGNED_BYTE, INVALID_VALUE",
    "TEXTURE_2D, 0, RGBA8, 1, 0, FOG, UNSIGNED_BYTE, INVALID_ENUM",
    "TEXTURE_2D, 0, RGBA8, 1, 0, RGBA, BITMAP, INVALID_ENUM",
    "TEXTURE_2D, 0, RGBA8, 1, 0, RGBA, UNSIGNED_SHORT_5_6_5, INVALID_OPERATION",
    "TEXTURE_2D, 0, RGBA8, 1, 0, DEPTH_COMPONENT, FLOAT, INVALID_OPERATION",
    "TEXTURE_2D, 0, DEPTH_COMPONENT, 1, 0, RGBA, FLOAT, INVALID_OPERATION",
    "TEXTURE_2D, 0, DEPTH_STENCIL, 1, 0, DEPTH_STENCIL, FLOAT, INVALID_ENUM",
    "TEXTURE_RECTANGLE_ARB, 1, RGBA8, 1, 0, RGBA, UNSIGNED_BYTE, INVALID_VALUE",
    "TEXTURE_CUBE_MAP_POSITIVE_X, 0, RGBA8, 2, 0, RGBA, UNSIGNED_BYTE, INVALID_VALUE"
  })
  void aBadSpecificationRaisesItsErrorAndKeepsTheImage(
      String target,
      int level,
      String internal,
      int width,
      int border,
      String format,
      String type,
      String error) {
    useTexture(GL_RGBA8, 1, GREEN);
    gl.glTexImage2D(
        constant(target),
        level,
        constant(internal),
        width,
        1,
        border,
        constant(format),
        constant(type),
        null);
    assertError(constant(error));
    assertThat(texels(GL_TEXTURE_2D, 0, 1)).containsExactly(GREEN);
  }

  @Test
  void aSubImageMustLieInsideAnImage() {
    useTexture(GL_RGBA8, 2, repeat(RED, 4));
    assertError(GL_INVALID_VALUE, () -> replace(0, 2));
    assertError(GL_INVALID_VALUE, () -> replace(0, -1));
    assertError(GL_INVALID_OPERATION, () -> replace(1, 0));
  }

  @Test
  @TepuiOnly("a system driver does not know where Java memory ends")
  void aBufferThatIsTooShortIsRefused() {
    useTexture(GL_RGBA8, 1, GREEN);
    assertError(
        GL_INVALID_OPERATION,
        () ->
            gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba(RED)));
    gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, Integer.MAX_VALUE);
    gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, Integer.MAX_VALUE);
    assertError(GL_INVALID_OPERATION, () -> replace(0, 0));
    assertThat(texels(GL_TEXTURE_2D, 0, 1)).containsExactly(GREEN);
  }

  @Test
  @TepuiOnly("tepui.version")
  @WithContext(
      width = SIZE,
      height = SIZE,
      version = "1.1",
      properties = {ERRORS_ARE_FLAGS, "tepui.version=1.5"})
  void sizesArePowersOfTwoBeforeVersion2() {
    assertError(GL_INVALID_VALUE, () -> level(0, GL_RGBA8, 3, RED, RED, RED));
  }

  @Test
  void aCopyTakesPixelsOfTheReadBuffer() {
    drawPixels(3, 4, 2, RED, GREEN, BLUE, WHITE);
    newTexture(GL_TEXTURE_2D);
    gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 3, 4, 2, 2, 0);
    gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 3, 4, 1, 1);
    assertThat(texels(GL_TEXTURE_2D, 0, 4)).containsExactly(RED, GREEN, BLUE, RED);
  }

  @Test
  void aCopyFromABufferWithNoAlphaIsOpaque() {
    newFramebuffer();
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB8);
    clearTo(0x00FF0000);
    newTexture(GL_TEXTURE_2D);
    gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1, 1, 0);
    assertThat(texels(GL_TEXTURE_2D, 0, 1)).containsExactly(GREEN);
  }

  @Test
  void aCopyOfDepthsTakesTheDepthBuffer() {
    gl.glClearDepth(0.25);
    gl.glClear(GL_DEPTH_BUFFER_BIT);
    newTexture(GL_TEXTURE_2D);
    gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 0, 0, 1, 1, 0);
    FloatBuffer depth = FloatBuffer.allocate(1);
    gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    assertThat(depth.get(0)).isBetween(0.24999f, 0.25001f);
  }

  private void replace(int level, int x) {
    gl.glTexSubImage2D(GL_TEXTURE_2D, level, x, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba(BLUE));
  }
}
