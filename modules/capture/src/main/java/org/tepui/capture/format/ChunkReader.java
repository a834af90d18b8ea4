package org.tepui.capture.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Checks and inflates chunks. A head has a checksum of its own, so a file that ends too soon is
 * never confused with one whose lengths are damaged.
 */
final class ChunkReader implements AutoCloseable {
  /** Deflate cannot shrink anything further. */
  private static final int BEST_RATIO = 1032;

  private final InputStream file;
  private final Inflater inflater = new Inflater(true);
  private long start;
  private long position;
  private boolean torn;

  ChunkReader(InputStream file) {
    this.file = file;
  }

  /** Returns the version of the format, or nothing if the file is no capture. */
  @Nullable Integer readHeader() throws IOException {
    byte[] magic = read(Format.MAGIC.length);
    byte[] version = read(Integer.BYTES);
    return version.length == Integer.BYTES && Arrays.equals(magic, Format.MAGIC)
        ? Format.words(version).getInt()
        : null;
  }

  /** Where the latest chunk starts. */
  long start() {
    return start;
  }

  /** Whether the file ended within a chunk. */
  boolean isTorn() {
    return torn;
  }

  /** The next chunk begins a new stream. */
  void restart() {
    inflater.reset();
  }

  /**
   * The records of the next chunk, or null at the end of the file. Of a chunk that is torn it gives
   * what inflates, which no checksum covers, and which may stop within a record.
   */
  byte @Nullable [] next() throws IOException {
    start = position;
    byte[] head = read(Format.CHUNK_HEAD);
    if (head.length < Format.CHUNK_HEAD) {
      torn |= head.length > 0;
      return null;
    }
    ByteBuffer words = Format.words(head);
    long stored = Integer.toUnsignedLong(words.getInt());
    long length = Integer.toUnsignedLong(words.getInt());
    int checksum = words.getInt();
    if (words.getInt() != Format.headChecksum(head, start)) {
      throw new Malformed("the checksum of a chunk's head is wrong");
    } else if (Math.max(stored, length) > Format.MAX_CHUNK || length > stored * BEST_RATIO) {
      throw new Malformed("a chunk is too long");
    }
    byte[] data = read((int) stored);
    torn = data.length < stored;
    if (!torn && checksum != Format.checksum(data, data.length)) {
      throw new Malformed("the checksum of a chunk is wrong");
    }
    // A head alone must not be able to claim the memory of a whole chunk.
    return inflate(data, (int) Math.min(length, (long) data.length * BEST_RATIO));
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    file.close();
  }

  private byte[] inflate(byte[] data, int length) {
    byte[] records = new byte[length];
    inflater.setInput(data);
    try {
      int inflated = inflater.inflate(records);
      if (torn) {
        return Arrays.copyOf(records, inflated);
      }
      // The second call takes in the mark that ends the chunk, and must find nothing else.
      if (inflated == length && inflater.inflate(new byte[1]) == 0) {
        return records;
      }
    } catch (DataFormatException e) {
      throw new Malformed("a chunk does not inflate");
    }
    throw new Malformed("a chunk does not inflate to its length");
  }

  /** Fewer bytes at the end of the file. */
  private byte[] read(int length) throws IOException {
    byte[] bytes = file.readNBytes(length);
    position += bytes.length;
    return bytes;
  }
}
