package org.tepui.capture.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** The numbers of the file format. Stored captures depend on them, so none may ever change. */
final class Format {
  /** As in PNG, the bytes around the name show a transfer that took the file for text. */
  static final byte[] MAGIC = {(byte) 0x89, 'T', 'E', 'P', 'U', 'I', '\r', '\n'};

  static final int VERSION = 1;

  /** Four words: the stored length, the inflated length, and a checksum each of data and head. */
  static final int CHUNK_HEAD = 16;

  /** The most bytes of a chunk, stored or inflated. No record spans two chunks. */
  static final int MAX_CHUNK = 1 << 25;

  /** The most elements of an array of strings or pointers, and the most variables of a program. */
  static final int MAX_ITEMS = 1 << 20;

  // The first number of a record.
  static final int END = 0;
  static final int FUNCTION = 1;
  static final int CONTEXT = 2;
  static final int MEMORY = 3;
  static final int MAPPED = 4;
  static final int LINKED = 5;
  static final int NEW_CONTEXT = 6;
  static final int MAKE_CURRENT = 7;
  static final int RELEASE = 8;
  static final int END_FRAME = 9;
  static final int MISSING = 10;
  static final int CLOSE_CONTEXT = 11;
  static final int NEW_DRAWABLE = 12;
  static final int RESIZE = 13;
  static final int SWAP = 14;
  static final int SHOW = 15;
  static final int CLOSE_DRAWABLE = 16;

  /** Is skipped, so that a later version can add what no replay needs and lock out no reader. */
  static final int NOTE = 31;

  /** The call of the first function to be declared; those of the others follow. */
  static final int FIRST_CALL = 32;

  private Format() {}

  static int checksum(byte[] bytes, int length) {
    var sum = new CRC32C();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  /** Takes in the chunk's place in the file, so that one that is lost or moved is noticed. */
  static int headChecksum(byte[] head, long position) {
    int covered = CHUNK_HEAD - Integer.BYTES;
    byte[] bytes = new byte[covered + Long.BYTES];
    words(bytes).put(head, 0, covered).putLong(position);
    return checksum(bytes, bytes.length);
  }

  static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
