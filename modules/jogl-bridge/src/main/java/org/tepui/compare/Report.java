package org.tepui.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tepui.picture.Difference;

/** Tells the user what differs in one context, without ever flooding the log or the disk. */
final class Report {
  /** Pictures of differing frames, besides that of the first frame. */
  static final int MAX_PICTURES = 8;

  private static final Logger LOG = LoggerFactory.getLogger(Report.class);
  private static final AtomicInteger CONTEXTS = new AtomicInteger();

  private final Path folder;
  private final Set<String> reportedCalls = new HashSet<>();
  private int context;
  private long mismatches;
  private long frames;
  private long differingFrames;
  private int pictures;

  Report(Path folder) {
    this.folder = folder;
  }

  /** Logs the first mismatch of each call, and counts the rest. */
  void mismatch(String call, String software, String system) {
    mismatches++;
    if (reportedCalls.add(call)) {
      LOG.warn("{} {} in software, but {} on the system's GL", call, software, system);
    }
  }

  void frame(Difference difference) {
    frames++;
    boolean differs = difference.any();
    differingFrames += differs ? 1 : 0;
    if (frames == 1) {
      context = CONTEXTS.incrementAndGet();
      write(difference);
    } else if (differs && pictures < MAX_PICTURES) {
      pictures++;
      write(difference);
    }
  }

  void summarize() {
    if (frames > 0 || mismatches > 0) {
      LOG.info(
          "{} of {} frames differed, and {} errors or query results",
          differingFrames,
          frames,
          mismatches);
    }
  }

  private void write(Difference difference) {
    Path file =
        folder.resolve(String.format(Locale.ROOT, "context%d-frame%04d.png", context, frames));
    try {
      Files.createDirectories(folder);
      try (OutputStream out = Files.newOutputStream(file)) {
        ImageIO.write(SideBySide.of(difference), "png", out);
      }
      LOG.info("Frame {}, pixels that differ: {}; see {}", frames, difference.counts(), file);
    } catch (IOException e) {
      LOG.warn(
          "Frame {}, pixels that differ: {}; but {} could not be written ({}). Set tepui.out to"
              + " another folder.",
          frames,
          difference.counts(),
          file,
          e.toString());
    }
  }
}
