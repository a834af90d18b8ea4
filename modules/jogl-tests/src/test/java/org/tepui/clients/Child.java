package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A running process, whose output and errors go to one file. Closing it ends it. */
final class Child implements AutoCloseable {
  /** Generous, because it is only ever reached by a test that is about to fail. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** Assertions that will hold sooner or later. */
  interface Check {
    void run() throws IOException, InterruptedException;
  }

  private final Process process;
  private final Path log;

  Child(List<String> command, Map<String, String> environment, Path folder) throws IOException {
    log = Files.createTempFile(folder, "output", ".txt");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("DISPLAY|TEPUI_.*"));
    builder
        .environment()
        .putAll(Map.of("LIBGL_ALWAYS_SOFTWARE", "1", "GALLIUM_DRIVER", "llvmpipe"));
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  void awaitOutput(String text) throws IOException, InterruptedException {
    eventually(() -> assertThat(output()).contains(text));
  }

  /** Tries a check until it holds, the process has ended or patience has run out. */
  void eventually(Check check) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (process.isAlive() && System.nanoTime() < deadline) {
      try {
        check.run();
        return;
      } catch (AssertionError notYet) {
        process.waitFor(100, TimeUnit.MILLISECONDS);
      }
    }
    check.run();
  }

  String awaitExit(int status) throws IOException, InterruptedException {
    boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    assertThat(ended).as("the process ends; it printed:%n%s", output()).isTrue();
    assertThat(process.exitValue()).as("status; it printed:%n%s", output()).isEqualTo(status);
    return output();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join().destroyForcibly();
  }
}
