package org.tepui.capture.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Encodes values into the chunk that is being filled. {@link Input} is its mirror. */
final class Output {
  /** Slots of the index of blobs. A collision only costs the bytes of storing one again. */
  private static final int SLOTS = 1 << 17;

  private final RecentBlobs recent = new RecentBlobs();

  /** By checksum, how many blobs had been added once that one was. */
  private final long[] blobIndex = new long[SLOTS];

  private byte[] bytes = new byte[1 << 16];
  private int size;

  byte[] bytes() {
    return bytes;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  Output unsigned(long value) {
    reserve(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  Output signed(long value) {
    return unsigned((value << 1) ^ (value >> 63));
  }

  Output flag(boolean value) {
    return unsigned(value ? 1 : 0);
  }

  Output text(@Nullable String text) {
    if (text == null) {
      return unsigned(0);
    }
    byte[] encoded = text.getBytes(UTF_8);
    return unsigned(encoded.length + 1L).raw(encoded);
  }

  /** The array must not change afterwards. */
  Output blob(byte[] blob) {
    if (RecentBlobs.keeps(blob)) {
      int slot = Format.checksum(blob, blob.length) & (SLOTS - 1);
      long age = recent.added() - blobIndex[slot];
      if (Arrays.equals(recent.back(age), blob)) {
        return unsigned(2 * age + 1);
      }
      recent.add(blob);
      blobIndex[slot] = recent.added();
    }
    return unsigned(2L * blob.length).raw(blob);
  }

  Output value(Type type, @Nullable Object value) {
    if (value == null) {
      return unsigned(0);
    }
    return switch (type) {
      case BOOLEAN, CALLBACK -> flag((boolean) value);
      case BYTE, SHORT, INT, LONG -> signed(((Number) value).longValue());
      case FLOAT -> fixed(Float.floatToRawIntBits((float) value), Float.BYTES);
      case DOUBLE -> fixed(Double.doubleToRawLongBits((double) value), Double.BYTES);
      case BYTES, SHORTS, INTS, FLOATS, DOUBLES ->
          unsigned(((Elements) value).room() + 1L).blob(((Elements) value).bytes());
      case TEXT -> text((String) value);
      case TEXTS -> items(Type.TEXT, (Object[]) value);
      case POINTER -> address((Address) value);
      case POINTERS -> items(Type.POINTER, (Object[]) value);
    };
  }

  /** A count that the reader will accept. */
  static int itemCount(int count) {
    if (count > Format.MAX_ITEMS) {
      throw new Malformed("a call has more than " + Format.MAX_ITEMS + " strings or pointers");
    }
    return count;
  }

  private Output items(Type type, @Nullable Object[] items) {
    unsigned(itemCount(items.length) + 1L);
    for (Object item : items) {
      value(type, item);
    }
    return this;
  }

  private Output address(Address address) {
    if (address instanceof Address.Block block) {
      signed(block.id()).unsigned(length(block.size())).unsigned(length(block.reach()));
      return unsigned(block.used());
    }
    return signed(0).signed(((Address.Offset) address).offset());
  }

  /** The unknown size, which is the greatest, wraps round to 0. */
  private static long length(long bytes) {
    return (bytes + 1) & Long.MAX_VALUE;
  }

  private Output fixed(long bits, int length) {
    reserve(length);
    for (int i = 0; i < length; i++) {
      bytes[size++] = (byte) (bits >>> (Byte.SIZE * i));
    }
    return this;
  }

  private Output raw(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  /** Leaves a margin, since deflating what does not compress makes it a little longer. */
  private void reserve(int length) {
    if (length > Format.MAX_CHUNK - Format.MAX_CHUNK / 32 - size) {
      throw new Malformed("the typed arrays and texts of a call take more than 30 MB");
    } else if (length > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + length));
    }
  }
}
