package org.tepui.junit;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tepui.picture.Frame;
import org.tepui.picture.Png;

/**
 * A frame that is not as its stored picture.
 *
 * @param summary one line on how
 * @param expected null if the picture is missing or cannot be read
 */
record Mismatch(
    String summary, Path file, @Nullable Frame expected, Frame actual, Allowance allowance) {
  static Optional<Mismatch> find(Path file, Frame actual, Allowance allowance) {
    String trouble;
    try {
      Frame expected = Png.read(file);
      return allowance
          .objection(expected, actual)
          .map(summary -> new Mismatch(summary, file, expected, actual, allowance));
    } catch (NoSuchFileException e) {
      trouble = "There is no picture " + file;
    } catch (IOException e) {
      trouble = "The picture cannot be read: " + e.getMessage();
    }
    String summary = trouble + " (tepui.accept=true stores the frame there)";
    return Optional.of(new Mismatch(summary, file, null, actual, allowance));
  }
}
