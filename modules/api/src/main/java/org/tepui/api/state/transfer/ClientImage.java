package org.tepui.api.state.transfer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.format.PixelLayout;

/** An image in client memory or a pixel buffer, checked to lie inside it. Valid during one call. */
public final class ClientImage {
  private final Pointer memory;
  private final Addressing addressing;
  private final int width;
  private final int height;
  private final int depth;

  ClientImage(Pointer memory, Addressing addressing, int width, int height, int depth) {
    this.memory = memory;
    this.addressing = addressing;
    this.width = width;
    this.height = height;
    this.depth = depth;
  }

  public PixelLayout layout() {
    return addressing.layout();
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int depth() {
    return depth;
  }

  /** A rectangle inside the first layer. */
  public ClientImage part(int x, int y, int partWidth, int partHeight) {
    return new ClientImage(memory, addressing.from(x, y), partWidth, partHeight, 1);
  }

  /** Room for one row, which reads and writes elements in the image's byte order. */
  ByteBuffer newRow() {
    return ByteBuffer.allocate(width * layout().bytes()).order(order());
  }

  ByteOrder order() {
    return swapsBytes() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  boolean swapsBytes() {
    return addressing.swapBytes() && layout().type().bytes() > 1;
  }

  /** Fetches a row. Each bit of a bitmap becomes a byte. */
  void get(int y, int z, byte[] row) {
    if (!addressing.isBitmap()) {
      memory.get(addressing.row(y, z), row, 0, row.length);
      return;
    }
    byte[] packed = bytesOfBitmapRow(y, z);
    for (int x = 0, bit = firstBit(); x < width; x++, bit++) {
      row[x] = (byte) (packed[bit >> 3] >> position(bit) & 1);
    }
  }

  /** Fetches a row into a {@link #newRow}. */
  @SuppressWarnings("ByteBufferBackingArray") // Such a buffer is its whole array.
  void get(int y, int z, ByteBuffer row) {
    get(y, z, row.array());
  }

  /** Stores a row from a {@link #newRow}. */
  @SuppressWarnings("ByteBufferBackingArray")
  void put(int y, int z, ByteBuffer row) {
    put(y, z, row.array());
  }

  /** Stores a row. Bits beside a row of a bitmap keep their values. */
  void put(int y, int z, byte[] row) {
    byte[] bytes = row;
    if (addressing.isBitmap()) {
      bytes = bytesOfBitmapRow(y, z);
      for (int x = 0, bit = firstBit(); x < width; x++, bit++) {
        int others = bytes[bit >> 3] & ~(1 << position(bit));
        bytes[bit >> 3] = (byte) (others | row[x] << position(bit));
      }
    }
    memory.put(addressing.row(y, z), bytes, 0, bytes.length);
  }

  /** Fetches a row of four-byte pixels as they lie. */
  void getWords(int y, int z, int[] to, int offset) {
    memory.get(addressing.row(y, z), to, offset, width);
  }

  void putWords(int y, int z, int[] from, int offset) {
    memory.put(addressing.row(y, z), from, offset, width);
  }

  /** How many words {@link #getBits} fills for each row. */
  public int wordsOfBits() {
    return (width + 31) / 32;
  }

  /**
   * Copies a bitmap into words, leftmost bit lowest. Each row starts a word, and ends in anything.
   */
  public void getBits(int[] to, int offset) {
    byte[] packed = new byte[(firstBit() + width + 7) / 8];
    for (int y = 0, at = offset; y < height; y++) {
      memory.get(addressing.row(y, 0), packed, 0, packed.length);
      for (int first = 0; 8 * first < width; first += 4) {
        // The word's own four bytes, and the one that skipped pixels push it into.
        long bits = 0;
        for (int i = Math.min(first + 4, packed.length - 1); i >= first; i--) {
          bits = bits << 8 | (addressing.lsbFirst() ? packed[i] & 0xFF : mirror(packed[i]));
        }
        to[at++] = (int) (bits >> firstBit());
      }
    }
  }

  /** The reverse of {@link #getBits}. */
  public void putBits(int[] from) {
    byte[] row = new byte[width];
    for (int y = 0, at = 0; y < height; y++, at += wordsOfBits()) {
      for (int x = 0; x < width; x++) {
        row[x] = (byte) (from[at + (x >> 5)] >> x & 1);
      }
      put(y, 0, row);
    }
  }

  /** Copies the pixels to an image of the same size and layout that does not swap bytes. */
  void copyTo(ClientImage other) {
    byte[] row = new byte[width * layout().bytes()];
    int element = swapsBytes() ? layout().type().bytes() : 1;
    for (int z = 0; z < depth; z++) {
      for (int y = 0; y < height; y++) {
        get(y, z, row);
        for (int start = 0; element > 1 && start < row.length; start += element) {
          reverse(row, start, start + element - 1);
        }
        other.put(y, z, row);
      }
    }
  }

  private static int mirror(byte bits) {
    return Integer.reverse(bits) >>> 24;
  }

  private static void reverse(byte[] bytes, int first, int last) {
    for (int i = first, j = last; i < j; i++, j--) {
      byte kept = bytes[i];
      bytes[i] = bytes[j];
      bytes[j] = kept;
    }
  }

  private byte[] bytesOfBitmapRow(int y, int z) {
    byte[] packed = new byte[(firstBit() + width + 7) / 8];
    memory.get(addressing.row(y, z), packed, 0, packed.length);
    return packed;
  }

  private int firstBit() {
    return (int) (addressing.skip() % 8);
  }

  private int position(int bit) {
    return addressing.lsbFirst() ? bit & 7 : 7 - (bit & 7);
  }
}
