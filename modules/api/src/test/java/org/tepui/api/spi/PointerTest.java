package org.tepui.api.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PointerTest {
  /** Each holds the bytes 1 to 8 from its position, as little-endian values. */
  static Stream<Buffer> buffers() {
    long all = 0x0807060504030201L;
    return Stream.of(
        ByteBuffer.wrap(new byte[] {9, 1, 2, 3, 4, 5, 6, 7, 8}).position(1),
        ByteBuffer.allocateDirect(9).put(1, new byte[] {1, 2, 3, 4, 5, 6, 7, 8}).position(1),
        ShortBuffer.wrap(new short[] {9, 0x0201, 0x0403, 0x0605, 0x0807}).position(1),
        CharBuffer.wrap(new char[] {9, 0x0201, 0x0403, 0x0605, 0x0807}).position(1),
        IntBuffer.wrap(new int[] {9, 0x04030201, 0x08070605}).position(1),
        ByteBuffer.allocateDirect(12)
            .asIntBuffer()
            .put(1, 0x04030201)
            .put(2, 0x08070605)
            .position(1),
        FloatBuffer.wrap(
                new float[] {9, Float.intBitsToFloat(0x04030201), Float.intBitsToFloat(0x08070605)})
            .position(1),
        LongBuffer.wrap(new long[] {9, all}).position(1),
        DoubleBuffer.wrap(new double[] {9, Double.longBitsToDouble(all)}).position(1));
  }

  @ParameterizedTest
  @MethodSource("buffers")
  void readsEveryRangeOfBytesFromThePosition(Buffer buffer) {
    Pointer pointer = Pointer.to(buffer);
    byte[] all = {1, 2, 3, 4, 5, 6, 7, 8};
    for (int from = 0; from <= 8; from++) {
      for (int to = from; to <= 8; to++) {
        byte[] read = new byte[to - from];
        pointer.get(from, read, 0, read.length);
        assertThat(read).isEqualTo(Arrays.copyOfRange(all, from, to));
      }
    }
    assertThat(pointer.size()).isEqualTo(8);
    assertThat(buffer.position()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("buffers")
  void writingPartsOfElementsKeepsTheirOtherBytes(Buffer buffer) {
    Pointer pointer = Pointer.to(buffer);
    pointer.put(1, new int[] {0x14131211}, 0, 1);
    int[] words = new int[2];
    pointer.get(0, words, 0, 2);
    assertThat(words).containsExactly(0x13121101, 0x08070614);
  }

  @Test
  void keepsItsPlaceWhenTheBufferMovesOn() {
    ByteBuffer buffer = ByteBuffer.wrap(new byte[] {1, 2, 3, 4}).limit(2);
    Pointer pointer = Pointer.to(buffer).plus(1);
    buffer.clear().position(3);
    byte[] read = new byte[3];
    pointer.get(0, read, 0, 3);
    assertThat(read).containsExactly(2, 3, 4);
    assertThat(List.of(pointer.size(), pointer.reach())).containsExactly(1L, 3L);
  }
}
