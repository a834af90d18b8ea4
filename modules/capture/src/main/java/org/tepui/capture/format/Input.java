package org.tepui.capture.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the values of a chunk. It trusts no number: each is held against its range, and a length
 * against the bytes that are left, before anything is allocated.
 */
final class Input {
  /** No Java buffer is longer. */
  private static final int MAX_ROOM = Integer.MAX_VALUE - (1 << 16);

  private final RecentBlobs recent = new RecentBlobs();
  private ByteBuffer chunk = ByteBuffer.allocate(0);

  void start(byte[] bytes) {
    chunk = Format.words(bytes);
  }

  boolean hasMore() {
    return chunk.hasRemaining();
  }

  /** A number from 0 to a greatest one. */
  long upTo(long most) {
    long value = bits();
    if (value < 0 || value > most) {
      throw new Malformed("a number is " + Long.toUnsignedString(value) + ", above " + most);
    }
    return value;
  }

  int upTo(int most) {
    return (int) upTo((long) most);
  }

  long signed() {
    long bits = bits();
    return (bits >>> 1) ^ -(bits & 1);
  }

  boolean flag() {
    return upTo(1) == 1;
  }

  /** A text that must be there. */
  String name() {
    String text = text();
    if (text == null) {
      throw new Malformed("a name is missing");
    }
    return text;
  }

  byte[] blob() {
    long head = upTo(Long.MAX_VALUE);
    if (head % 2 == 1) {
      byte[] earlier = recent.back(head / 2);
      if (earlier == null) {
        throw new Malformed("a record refers to bytes that did not come before");
      }
      return earlier;
    }
    byte[] blob = raw(head / 2);
    if (RecentBlobs.keeps(blob)) {
      recent.add(blob);
    }
    return blob;
  }

  @Nullable Object value(Type type) {
    return switch (type) {
      case BOOLEAN, CALLBACK -> flag();
      case BYTE -> (byte) signed();
      case SHORT -> (short) signed();
      case INT -> (int) signed();
      case LONG -> signed();
      case FLOAT -> having(Float.BYTES).getFloat();
      case DOUBLE -> having(Double.BYTES).getDouble();
      case BYTES, SHORTS, INTS, FLOATS, DOUBLES -> elements(type);
      case TEXT -> text();
      case TEXTS -> items(Type.TEXT);
      case POINTER -> address();
      case POINTERS -> items(Type.POINTER);
    };
  }

  private @Nullable String text() {
    int length = upTo(Format.MAX_CHUNK) - 1;
    return length < 0 ? null : new String(raw(length), UTF_8);
  }

  private @Nullable Elements elements(Type type) {
    int room = upTo(MAX_ROOM) - 1;
    if (room < 0) {
      return null;
    }
    var elements = new Elements(type, room, blob());
    if (elements.bytes().length % type.elementBytes != 0 || elements.count() > room) {
      throw new Malformed("an array's bytes do not fit its length");
    }
    return elements;
  }

  private @Nullable Object @Nullable [] items(Type type) {
    int count = upTo(Format.MAX_ITEMS + 1) - 1;
    if (count < 0) {
      return null;
    }
    having(count);
    @Nullable Object[] items = type == Type.TEXT ? new String[count] : new Address[count];
    for (int i = 0; i < count; i++) {
      items[i] = value(type);
    }
    return items;
  }

  private Address address() {
    long id = signed();
    return id == 0
        ? new Address.Offset(signed())
        : new Address.Block(id, length(), length(), upTo(Long.MAX_VALUE / 2));
  }

  private long length() {
    return (upTo(Long.MAX_VALUE) - 1) & Long.MAX_VALUE;
  }

  private long bits() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = having(1).get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new Malformed("a number has more than 64 bits");
  }

  private byte[] raw(long length) {
    having(length);
    byte[] bytes = new byte[(int) length];
    chunk.get(bytes);
    return bytes;
  }

  private ByteBuffer having(long length) {
    if (chunk.remaining() < length) {
      throw new Malformed("a record runs past the end of its chunk");
    }
    return chunk;
  }
}
