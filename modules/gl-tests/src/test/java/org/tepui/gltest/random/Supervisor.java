package org.tepui.gltest.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Gets a run of seeds done, with a new {@link Runner} after each that crashes or hangs Mesa. */
final class Supervisor {
  /** The status of a process that a signal has killed is this plus the signal's number. */
  private static final int SIGNALLED = 128;

  final Tally tally = new Tally();
  final List<String> disagreements = new ArrayList<>();

  private final Path folder;
  private long next;

  Supervisor(Path folder) {
    this.folder = folder;
  }

  void run(long first, long count) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    long end = first + count;
    for (next = first; next < end; next++) {
      Process runner = start(end, output);
      try {
        assertThat(runner.waitFor(2 + count / 10, TimeUnit.MINUTES)).as("ended in time").isTrue();
      } finally {
        runner.destroyForcibly();
      }
      String text = Files.readString(output, StandardCharsets.ISO_8859_1);
      text.lines().forEach(this::take);
      boolean crashed = Files.deleteIfExists(crashReport()) || runner.exitValue() > SIGNALLED;
      if (crashed || runner.exitValue() == Runner.STUCK) {
        tally.add(Tally.LOST);
      } else {
        assertThat(next).as("%s", text.replaceAll(Runner.COUNT + ".*\n", "")).isEqualTo(end);
      }
    }
  }

  private Process start(long end, Path output) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + crashReport(),
            "-Djava.awt.headless=true",
            "-cp",
            System.getProperty("java.class.path"),
            Runner.class.getName(),
            Long.toString(next),
            Long.toString(end))
        .redirectErrorStream(true)
        .redirectOutput(output.toFile())
        .start();
  }

  private Path crashReport() {
    return folder.resolve("crash.txt");
  }

  private void take(String line) {
    if (line.startsWith(Runner.COUNT)) {
      String[] fields = line.split("\t", 3);
      tally.add(fields[2], Integer.parseInt(fields[1]));
    } else if (line.startsWith(Runner.REPORT)) {
      disagreements.add(line.substring(Runner.REPORT.length()));
    } else if (line.startsWith(Runner.DONE)) {
      tally.add(Tally.SEQUENCES);
      next++;
    }
  }
}
