package org.tepui.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tepui.capture.format.Call;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Png;
import org.tepui.report.HtmlReport;

/** Tells the user what differs in one context, without ever flooding the log or the disk. */
final class Report {
  /** Pictures of differing frames, besides that of the first frame. */
  static final int MAX_PICTURES = 8;

  /** Mismatches that a page names in its heading, as their calls may be too old for its list. */
  private static final int MAX_FACTS = 3;

  private static final Logger LOG = LoggerFactory.getLogger(Report.class);
  private static final AtomicInteger CONTEXTS = new AtomicInteger();

  private final Path folder;
  private final Supplier<List<Call>> recentCalls;
  private final Set<String> reportedCalls = new HashSet<>();

  /** What has been logged, by the number of its call. */
  private final Map<Long, String> notes = new TreeMap<>();

  private int context;
  private long mismatches;
  private long frames;
  private long differingFrames;
  private int pictures;

  Report(Path folder, Supplier<List<Call>> recentCalls) {
    this.folder = folder;
    this.recentCalls = recentCalls;
  }

  /** Logs the first mismatch of each call, and counts the rest. The call has not yet returned. */
  void mismatch(String call, String software, String system) {
    mismatches++;
    if (reportedCalls.add(call)) {
      String note = call + " " + software + " in software, but " + system + " on the system's GL";
      LOG.warn("{}", note);
      notes.put(recentCalls.get().stream().mapToLong(Call::number).max().orElse(0) + 1, note);
    }
  }

  void frame(Difference difference, String systemRenderer) {
    frames++;
    boolean differs = difference.any();
    differingFrames += differs ? 1 : 0;
    if (frames == 1) {
      context = CONTEXTS.incrementAndGet();
      write(difference, systemRenderer);
    } else if (differs && pictures < MAX_PICTURES) {
      pictures++;
      write(difference, systemRenderer);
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

  private void write(Difference difference, String systemRenderer) {
    Path stem = folder.resolve(String.format(Locale.ROOT, "context%d-frame%04d", context, frames));
    var page =
        new HtmlReport("Context " + context + ", frame " + frames, "software", "system", difference)
            .fact("The system's GL", systemRenderer)
            .calls(recentCalls.get().stream().map(this::noted).toList());
    notes.entrySet().stream()
        .limit(MAX_FACTS)
        .forEach(note -> page.fact("Call " + note.getKey(), note.getValue()));
    try {
      Png.write(Frame.of(SideBySide.of(difference)), Path.of(stem + ".png"));
      page.write(Path.of(stem + ".html"));
      LOG.info(
          "Frame {}, pixels that differ: {}; see {}.png and .html",
          frames,
          difference.counts(),
          stem);
    } catch (IOException e) {
      LOG.warn(
          "Frame {}, pixels that differ: {}; but {}.png and .html could not be written ({}). Set"
              + " tepui.out to another folder.",
          frames,
          difference.counts(),
          stem,
          e.toString());
    }
  }

  /** A note from reading a frame belongs to no call of the program's. */
  private org.tepui.report.Call noted(Call call) {
    String note = notes.getOrDefault(call.number(), "");
    boolean marked = note.startsWith("gl");
    return new org.tepui.report.Call(call.number(), call.toString(), marked, marked ? note : "");
  }
}
