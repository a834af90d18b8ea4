package org.tepui.capture.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the fuzzers mutate. Checksums and compression would stop nearly every mutation, so an input
 * is the bare records of a segment, or else a file whose checksums are put right.
 */
public final class FuzzInputs {
  private static final int HEADER = Format.MAGIC.length + Integer.BYTES;
  private static final int MOST_EVENTS = 10_000;

  private FuzzInputs() {}

  /** Writes the seeds of some captures into a folder. Takes the folder, and then the captures. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    for (int i = 1; i < args.length; i++) {
      for (byte[] seed : seeds(Path.of(args[i]))) {
        Files.write(corpus.resolve("seed-%08x".formatted(Arrays.hashCode(seed))), seed);
      }
    }
  }

  /** The records of each stretch of a capture from the first thing opened to the last closed. */
  static List<byte[]> seeds(Path capture) throws IOException {
    List<byte[]> seeds = new ArrayList<>(List.of(Files.readAllBytes(capture)));
    List<Event> events = new ArrayList<>();
    int open = 0;
    try (var reader = new CaptureReader(Files.newInputStream(capture), capture.toString())) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (events.size() < MOST_EVENTS) {
          events.add(event);
        }
        if (event instanceof Event.NewContext || event instanceof Event.NewDrawable) {
          open++;
        } else if ((event instanceof Event.CloseContext || event instanceof Event.CloseDrawable)
            && --open == 0) {
          seeds.add(records(write(events)));
          events.clear();
        }
      }
    }
    return seeds;
  }

  static byte[] asFile(byte[] input) throws IOException {
    if (input.length > 0 && input[0] == Format.MAGIC[0]) {
      return withChecksums(input.clone());
    }
    var file = new ByteArrayOutputStream();
    try (var chunks = new ChunkWriter(file, 0)) {
      chunks.write(input, input.length);
    }
    return file.toByteArray();
  }

  /** The events up to the end of a file, or up to what the reader refuses. */
  static List<Event> read(byte[] file) throws IOException {
    List<Event> events = new ArrayList<>();
    try (var reader = new CaptureReader(new ByteArrayInputStream(file), "input")) {
      for (Event e = reader.next(); e != null && events.size() < MOST_EVENTS; e = reader.next()) {
        events.add(e);
      }
    } catch (CaptureException refused) {
      return events;
    }
    return events;
  }

  static byte[] write(List<Event> events) throws IOException {
    var file = new ByteArrayOutputStream();
    try (var writer = new CaptureWriter(file, 0)) {
      for (Event event : events) {
        writer.write(event);
      }
      writer.end();
    }
    return file.toByteArray();
  }

  private static byte[] records(byte[] file) throws IOException {
    var records = new ByteArrayOutputStream();
    try (var chunks = new ChunkReader(new ByteArrayInputStream(file))) {
      chunks.readHeader();
      for (byte[] chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
        records.writeBytes(chunk);
      }
    }
    return records.toByteArray();
  }

  private static byte[] withChecksums(byte[] file) {
    ByteBuffer words = Format.words(file);
    for (int at = HEADER; at + Format.CHUNK_HEAD <= file.length; ) {
      int data = at + Format.CHUNK_HEAD;
      int end = (int) Math.min(data + Integer.toUnsignedLong(words.getInt(at)), file.length);
      words.putInt(data - 8, Format.checksum(Arrays.copyOfRange(file, data, end), end - data));
      words.putInt(data - 4, Format.headChecksum(Arrays.copyOfRange(file, at, data), at));
      at = end;
    }
    return file;
  }
}
