package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.gltest.TepuiOnly;

class CompressedTextureTest extends ImageTest {
  private static final int DXT1 = GL_COMPRESSED_RGBA_S3TC_DXT1_EXT;

  /** From red to blue, with the choices 0, 1, 2 and 3 along each row. */
  private static final int[] RED_TO_BLUE = {0x00, 0xF8, 0x1F, 0x00, 0xE4, 0xE4, 0xE4, 0xE4};

  @BeforeEach
  void bind() {
    newTexture(GL_TEXTURE_2D);
  }

  @Test
  @TepuiOnly("llvmpipe takes a third as 85/256, and so gives 84")
  void aFourColourBlockHasTwoColoursBetweenItsEnds() {
    upload(DXT1, RED_TO_BLUE);
    assertThat(texels(GL_TEXTURE_2D, 0, 16)).startsWith(RED, BLUE, 0xAA0055FF, 0x5500AAFF);
  }

  @Test
  void aThreeColourBlockHasAHoleOnlyInTheFormatWithAlpha() {
    int[] block = {0x1F, 0x00, 0x00, 0xF8, 0x03, 0x00, 0x00, 0x00};
    upload(DXT1, block);
    assertThat(texels(GL_TEXTURE_2D, 0, 16)).startsWith(CLEAR, BLUE);
    upload(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, block);
    assertThat(texels(GL_TEXTURE_2D, 0, 16)).startsWith(BLACK, BLUE);
  }

  @Test
  void dxt3HasFourBitsOfAlphaForEachTexel() {
    upload(
        GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 0x5A, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF, 0, 0, 0, 0, 0, 0);
    assertThat(texels(GL_TEXTURE_2D, 0, 16)).startsWith(0xFFFFFFAA, 0xFFFFFF55, 0xFFFFFF00);
  }

  @Test
  void dxt5InterpolatesAlpha() {
    // The choices 2 and 7, between 70 and 0.
    upload(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 70, 0, 0x3A, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThat(texels(GL_TEXTURE_2D, 0, 16)).startsWith(60, 10, 70);
  }

  @Test
  void blocksReadBackAsTheyWereGivenAndReplaced() {
    gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT1, 6, 6, 0, 32, bytes(repeat(7, 32)));
    gl.glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 2, 2, DXT1, 8, bytes(RED_TO_BLUE));
    assertThat(levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE)).isEqualTo(32);
    ByteBuffer blocks = ByteBuffer.allocate(32);
    gl.glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks);
    assertThat(blocks.slice(0, 24)).isEqualTo(bytes(repeat(7, 24)));
    assertThat(blocks.slice(24, 8)).isEqualTo(bytes(RED_TO_BLUE));
    assertThat(texels(GL_TEXTURE_2D, 0, 36)).endsWith(RED, BLUE);
  }

  @ParameterizedTest
  @ValueSource(ints = {DXT1, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT})
  @TepuiOnly("how well to encode is left open")
  void encodingKeepsTwoColoursAndHoles(int format) {
    int[] colors = new Random(2).ints(7 * 5, 0, 2).map(i -> i == 0 ? RED : GREEN).toArray();
    level(0, format, 7, colors);
    assertThat(levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED)).isEqualTo(GL_TRUE);
    assertThat(texels(GL_TEXTURE_2D, 0, colors.length)).isEqualTo(colors);
    level(0, format, 2, CLEAR, WHITE);
    assertThat(texels(GL_TEXTURE_2D, 0, 2)).containsExactly(CLEAR, WHITE);
  }

  @Test
  void badBlocksRaiseTheirErrors() {
    ByteBuffer data = bytes(repeat(0, 32));
    int target = GL_TEXTURE_2D;
    assertError(
        GL_INVALID_VALUE, () -> gl.glCompressedTexImage2D(target, 0, DXT1, 4, 4, 0, 16, data));
    assertError(
        GL_INVALID_ENUM,
        () -> gl.glCompressedTexImage2D(target, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, data));
    gl.glCompressedTexImage2D(target, 0, DXT1, 8, 8, 0, 32, data);
    assertError(
        GL_INVALID_OPERATION,
        () -> gl.glCompressedTexSubImage2D(target, 0, 2, 0, 4, 4, DXT1, 8, data));
    level(0, GL_RGBA8, 1, RED);
    assertError(GL_INVALID_OPERATION, () -> gl.glGetCompressedTexImage(target, 0, data));
  }

  private void upload(int format, int... block) {
    gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, block.length, bytes(block));
  }
}
