package org.tepui.capture.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Deflater;

/** Compresses and checksums runs of records. Each goes to the file in one write. */
final class ChunkWriter implements AutoCloseable {
  private final OutputStream file;
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
  private long position;

  /** Starts a file, or at a later position goes on with one. */
  ChunkWriter(OutputStream file, long position) throws IOException {
    this.file = file;
    this.position = position;
    if (position == 0) {
      byte[] header = new byte[Format.MAGIC.length + Integer.BYTES];
      Format.words(header).put(Format.MAGIC).putInt(Format.VERSION);
      append(header);
    }
  }

  long position() {
    return position;
  }

  /** The stream is flushed, not ended, so that even the smallest chunk draws on those before. */
  void write(byte[] records, int length) throws IOException {
    deflater.setInput(records, 0, length);
    byte[] data = new byte[length / 2 + 64];
    int stored = 0;
    while (true) {
      stored += deflater.deflate(data, stored, data.length - stored, Deflater.SYNC_FLUSH);
      if (stored < data.length) {
        break;
      }
      data = Arrays.copyOf(data, 2 * data.length);
    }
    byte[] chunk = new byte[Format.CHUNK_HEAD + stored];
    Format.words(chunk)
        .putInt(stored)
        .putInt(length)
        .putInt(Format.checksum(data, stored))
        .putInt(Format.headChecksum(chunk, position))
        .put(data, 0, stored);
    append(chunk);
  }

  @Override
  public void close() throws IOException {
    deflater.end();
    file.close();
  }

  private void append(byte[] bytes) throws IOException {
    file.write(bytes);
    position += bytes.length;
  }
}
