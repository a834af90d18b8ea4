package org.tepui.junit;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.opentest4j.AssertionFailedError;
import org.slf4j.LoggerFactory;
import org.tepui.picture.Frame;
import org.tepui.picture.Png;

/** The stored pictures, as one test sees them: it holds frames against them, or accepts frames. */
final class Album {
  private static final Namespace NAMESPACE = Namespace.create(Album.class);

  /** A stored picture during one run of the tests. Those that use it take turns by its lock. */
  private static final class Slot {
    final Path file;

    /** A test has matched or stored it, so accepting another frame would only break that test. */
    boolean settled;

    Slot(Path file) {
      this.file = file;
    }
  }

  private final ExtensionContext test;
  private final Options options;
  private final PictureName name;

  Album(ExtensionContext test) {
    this.test = test;
    options = Options.of(test);
    name = PictureName.of(test);
  }

  /** That of the test's picture, when it has only one. */
  PictureName name() {
    return name;
  }

  void check(PictureName picture, Frame actual, Allowance allowance, Supplier<Evidence> evidence)
      throws IOException {
    Slot slot = slot(options.pictures().resolve(picture.stored() + ".png"));
    synchronized (slot) {
      FailureFiles output = output(picture);
      Optional<Mismatch> mismatch = Mismatch.find(slot.file, actual, allowance);
      if (mismatch.isPresent() && options.accept() && !slot.settled) {
        store(actual, slot.file);
      } else if (mismatch.isPresent()) {
        String refusal =
            options.accept() ? "; not accepted, as this run has already used the picture" : "";
        throw new AssertionFailedError(
            mismatch.get().summary() + refusal + "; " + output.write(mismatch.get(), evidence));
      }
      slot.settled = true;
    }
  }

  private Slot slot(Path file) {
    String key = file.toString().toLowerCase(Locale.ROOT);
    Slot slot =
        test.getRoot()
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(key, k -> new Slot(file), Slot.class);
    if (!slot.file.toString().equals(file.toString())) {
      throw new IllegalArgumentException(
          file + " and " + slot.file + " would be one file on macOS and Windows; rename one");
    }
    return slot;
  }

  /** The first use in a test clears away what an earlier run left. */
  private FailureFiles output(PictureName picture) {
    return test.getStore(NAMESPACE)
        .getOrComputeIfAbsent(
            picture,
            key -> FailureFiles.cleared(options.output(), picture.output()),
            FailureFiles.class);
  }

  /** A run that is killed leaves the old picture or the new, never half of one. */
  private static void store(Frame frame, Path file) throws IOException {
    Path draft = Path.of(file + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      Png.write(frame, draft);
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    LoggerFactory.getLogger(Screenshot.class).info("Accepted {}", file);
  }
}
