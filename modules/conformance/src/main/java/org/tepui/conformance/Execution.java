package org.tepui.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** What a process printed, on either stream, and how it ended. */
record Execution(String output, int status, boolean timedOut) {
  /** A test that fails at every pixel can print gigabytes. Its verdict is at the end. */
  private static final int KEPT_BYTES = 1 << 20;

  /** Runs a process, and kills it at the time limit. */
  static Execution of(ProcessBuilder builder, Duration limit)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("tepui-piglit", ".log");
    try {
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      boolean ended;
      try {
        process.getOutputStream().close();
        ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      } finally {
        process.destroyForcibly();
      }
      int status = process.waitFor();
      return new Execution(bothEnds(log), status, !ended);
    } finally {
      Files.delete(log);
    }
  }

  private static String bothEnds(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      String start = new String(in.readNBytes(KEPT_BYTES), UTF_8);
      long middle = Math.max(0, Files.size(log) - 2L * KEPT_BYTES);
      in.skipNBytes(middle);
      return start + (middle > 0 ? "\n[...]\n" : "") + new String(in.readAllBytes(), UTF_8);
    }
  }
}
