package org.tepui.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder with one file for each test that did not pass when it last ran. */
record FailureLogs(Path folder) {
  boolean failedLastTime(PiglitTest test) {
    return Files.exists(fileOf(test));
  }

  void record(Result result) throws IOException {
    Path file = fileOf(result.test());
    if (result.passed()) {
      Files.deleteIfExists(file);
      return;
    }
    Files.createDirectories(folder);
    String command = String.join(" ", result.test().command());
    Files.writeString(file, result.verdict() + ": " + command + "\n" + result.output());
  }

  /** The hash keeps apart names that differ only in punctuation. */
  Path fileOf(PiglitTest test) {
    String readable = test.name().replaceAll("[^\\w.-]+", "_");
    return folder.resolve("%s.%04x.log".formatted(readable, test.name().hashCode() & 0xFFFF));
  }
}
