package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

/** The layouts of pixels in client memory, and the operations on the way. */
class PixelFormatTest extends ImageTest {
  @ParameterizedTest
  @CsvSource({
    "BGRA, UNSIGNED_BYTE, 1, 44332211, 33221144",
    "BGR, UNSIGNED_BYTE, 1, 332211, 332211FF",
    "RG, UNSIGNED_BYTE, 1, 2211, 112200FF",
    "GREEN, UNSIGNED_BYTE, 1, 77, 007700FF",
    "ALPHA, UNSIGNED_BYTE, 1, 77, 00000077",
    "RED, UNSIGNED_SHORT, 2, 7777, 770000FF",
    "BLUE, UNSIGNED_INT, 4, 77777777, 000077FF",
    "RED, BYTE, 1, 7F, FF0000FF",
    "RED, FLOAT, 4, 3F800000, FF0000FF",
    "RGB, UNSIGNED_BYTE_3_3_2, 1, E1, FF0055FF",
    "RGB, UNSIGNED_BYTE_2_3_3_REV, 1, 47, FF0055FF",
    "RGB, UNSIGNED_SHORT_5_6_5, 2, FFE0, FFFF00FF",
    "RGB, UNSIGNED_SHORT_5_6_5_REV, 2, FFE0, 00FFFFFF",
    "RGBA, UNSIGNED_SHORT_4_4_4_4, 2, 1234, 11223344",
    "BGRA, UNSIGNED_SHORT_4_4_4_4_REV, 2, 1234, 22334411",
    "RGBA, UNSIGNED_SHORT_5_5_5_1, 2, F801, FF0000FF",
    "BGRA, UNSIGNED_SHORT_1_5_5_5_REV, 2, 7C00, FF000000",
    "RGBA, UNSIGNED_INT_8_8_8_8, 4, 11223344, 11223344",
    "BGRA, UNSIGNED_INT_8_8_8_8_REV, 4, 11223344, 22334411",
    "RGBA, UNSIGNED_INT_10_10_10_2, 4, FFC00001, FF000055",
    "RGBA, UNSIGNED_INT_2_10_10_10_REV, 4, 800003FF, FF0000AA"
  })
  void aLayoutIsTheSameColourGoingInAndComingOut(
      String format, String type, int elementBytes, String bits, String color) {
    for (ByteOrder order : new ByteOrder[] {ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN}) {
      boolean swap = order.equals(ByteOrder.BIG_ENDIAN);
      gl.glPixelStorei(GL_UNPACK_SWAP_BYTES, swap ? 1 : 0);
      gl.glPixelStorei(GL_PACK_SWAP_BYTES, swap ? 1 : 0);
      int length = bits.length() / 2;
      ByteBuffer given = ByteBuffer.allocate(length);
      for (int i = 0; i < length; i++) {
        given.put(swap && elementBytes > 1 ? length - 1 - i : i, (byte) (hex(bits) >> (8 * i)));
      }
      clearTo(CLEAR);
      gl.glDrawPixels(1, 1, constant(format), constant(type), given);
      assertPixel(0, 0, hex(color));
      ByteBuffer read = ByteBuffer.allocate(length);
      gl.glReadPixels(0, 0, 1, 1, constant(format), constant(type), read);
      assertThat(read.array()).isEqualTo(given.array());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RGB, UNSIGNED_SHORT_5_6_5",
    "RGBA, UNSIGNED_SHORT_4_4_4_4",
    "BGRA, UNSIGNED_SHORT_5_5_5_1"
  })
  @TepuiOnly("llvmpipe widens fields by repeating their bits")
  @WithContext(width = 256, height = 256, properties = ERRORS_ARE_FLAGS)
  void everyPackedPixelRoundsAlikeWithAndWithoutTransferOperations(String format, String type) {
    ShortBuffer all = ShortBuffer.allocate(1 << 16);
    for (int i = 0; i < all.capacity(); i++) {
      all.put(i, (short) i);
    }
    gl.glDrawPixels(256, 256, constant(format), constant(type), all);
    int[] plain = pixels();
    ShortBuffer read = ShortBuffer.allocate(all.capacity());
    gl.glReadPixels(0, 0, 256, 256, constant(format), constant(type), read);
    assertThat(read.array()).isEqualTo(all.array());
    gl.glPixelTransferf(GL_RED_BIAS, 1e-9f);
    gl.glDrawPixels(256, 256, constant(format), constant(type), all);
    assertThat(pixels()).isEqualTo(plain);
  }

  @Test
  void floatsAreClampedAndRoundedToTheNearestByte() {
    float[] reds = {
      -0.5f, -0f, 1e-30f, 0.49f / 255, 0.51f / 255, 100.49f / 255, 100.51f / 255, 1, 1e30f
    };
    gl.glDrawPixels(reds.length, 1, GL_RED, GL_FLOAT, FloatBuffer.wrap(reds));
    assertThat(Arrays.stream(area(0, 0, reds.length, 1)).map(color -> color >>> 24))
        .containsExactly(0, 0, 0, 0, 1, 100, 101, 255, 255);
  }

  @Test
  void luminanceIsGreyGoingInAndASumComingOut() {
    gl.glDrawPixels(1, 1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, bytes(0x20, 0x77));
    assertPixel(0, 0, 0x20202077);
    ByteBuffer read = bytes(0, 0);
    gl.glReadPixels(0, 0, 1, 1, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE, read);
    assertThat(read).isEqualTo(bytes(0x60, 0x77));
  }

  @Test
  void rowsAreReadFromTheBottomAndPaddedToTheAlignment() {
    drawPixels(0, 0, 3, RED, GREEN, BLUE, WHITE, WHITE, BLACK);
    ByteBuffer read = bytes(repeat(9, 21));
    gl.glReadPixels(0, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, read);
    assertThat(read)
        .isEqualTo(
            bytes(255, 0, 0, 0, 255, 0, 0, 0, 255, 9, 9, 9, 255, 255, 255, 255, 255, 255, 0, 0, 0));
  }

  @Test
  void rowLengthAndSkipsSelectAPartOfAnImage() {
    gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
    gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    gl.glDrawPixels(1, 2, GL_RGBA, GL_UNSIGNED_BYTE, rgba(0, 0, 0, 0, 0, RED, 0, 0, BLUE));
    assertThat(area(0, 0, 1, 2)).containsExactly(RED, BLUE);
  }

  @Test
  void memoryForPixelsOutsideTheFramebufferIsLeftAlone() {
    clearTo(GREEN);
    ByteBuffer read = rgba(RED, RED, RED, RED);
    gl.glReadPixels(-1, SIZE - 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, read);
    assertThat(read).isEqualTo(rgba(RED, GREEN, RED, RED));
  }

  @Test
  void storageModesAreCheckedAndSavedOnTheClientStack() {
    assertError(GL_INVALID_VALUE, () -> gl.glPixelStorei(GL_PACK_ALIGNMENT, 3));
    assertError(GL_INVALID_VALUE, () -> gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, -1));
    assertError(GL_INVALID_ENUM, () -> gl.glPixelStorei(GL_FOG, 1));
    gl.glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    gl.glPixelStoref(GL_PACK_ALIGNMENT, 1.8f);
    assertThat(getInt(GL_PACK_ALIGNMENT)).isEqualTo(2);
    gl.glPopClientAttrib();
    assertThat(getInt(GL_PACK_ALIGNMENT)).isEqualTo(4);
  }

  @Test
  void pixelsPassThroughBufferObjects() {
    int[] buffer = new int[1];
    gl.glGenBuffers(1, buffer);
    clearTo(BLUE);
    gl.glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer[0]);
    gl.glBufferData(GL_PIXEL_PACK_BUFFER, 8, rgba(RED, RED), GL_STREAM_COPY);
    gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4);
    assertError(
        GL_INVALID_OPERATION, () -> gl.glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4));
    gl.glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    gl.glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer[0]);
    clearTo(CLEAR);
    gl.glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, 0);
    assertThat(area(0, 0, 2, 1)).containsExactly(RED, BLUE);
  }

  @Test
  void scaleAndBiasApplyToDrawingAndReadingButNotToTextureReadBack() {
    gl.glPixelTransferf(GL_RED_SCALE, 2);
    gl.glPixelTransferf(GL_GREEN_BIAS, 0.2f);
    useTexture(GL_RGBA8, 1, 0x100000FF);
    assertThat(texels(GL_TEXTURE_2D, 0, 1)).containsExactly(0x203300FF);
    gl.glDisable(GL_TEXTURE_2D);
    drawPixels(0, 0, 1, 0x100000FF);
    assertPixel(0, 0, 0x406600FF);
  }

  @Test
  void colourIndicesAreShiftedAndThenLookedUp() {
    gl.glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 4, FloatBuffer.wrap(new float[] {0, 0, 0, 1}));
    gl.glPixelMapusv(GL_PIXEL_MAP_I_TO_A, 1, ShortBuffer.wrap(new short[] {-1}));
    gl.glPixelTransferi(GL_INDEX_SHIFT, 1);
    gl.glPixelTransferi(GL_INDEX_OFFSET, 1);
    gl.glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, bytes(0, 3));
    assertThat(area(0, 0, 2, 1)).containsExactly(BLACK, GREEN);
  }

  @Test
  @TepuiOnly("llvmpipe skips the map for unsigned bytes")
  void stencilIndicesAreMappedWhenAsked() {
    gl.glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, IntBuffer.wrap(new int[] {7, 9}));
    gl.glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
    gl.glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, bytes(5));
    gl.glPixelTransferi(GL_MAP_STENCIL, GL_FALSE);
    assertThat(stencil(0, 0)).isEqualTo(9);
    assertThat(getInt(GL_PIXEL_MAP_S_TO_S_SIZE)).isEqualTo(2);
    assertError(
        GL_INVALID_VALUE, () -> gl.glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 3, IntBuffer.allocate(3)));
  }

  @Test
  void theStippleIsUnpackedAndPackedAsABitmap() {
    gl.glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    gl.glPolygonStipple(bytes(repeat(0x01, 128)));
    ByteBuffer read = ByteBuffer.allocate(128);
    gl.glGetPolygonStipple(read);
    assertThat(read).isEqualTo(bytes(repeat(0x80, 128)));
    gl.glEnable(GL_POLYGON_STIPPLE);
    fill();
    assertThat(area(7, 0, 3, 1)).containsExactly(CLEAR, WHITE, CLEAR);
  }

  @Test
  void aDisplayListKeepsPixelsAsTheyWereUnpacked() {
    ShortBuffer pixels = ShortBuffer.wrap(new short[] {0, 0x00F8});
    gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    gl.glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    gl.glNewList(1, GL_COMPILE);
    gl.glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, pixels);
    gl.glEndList();
    pixels.put(1, (short) 0);
    gl.glCallList(1);
    assertPixel(0, 0, RED);
  }
}
