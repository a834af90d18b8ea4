package org.tepui.capture.diff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureReader;
import org.tepui.capture.format.Event;
import org.tepui.capture.replay.Capture;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.report.HtmlReport;

/** Writes what a {@link Diff} found as a page. */
public final class DiffReport {
  private static final int CALLS_BEFORE = 200;
  private static final int CALLS_AFTER = 20;

  private DiffReport() {}

  public static void write(Diff diff, Finding finding, Path file) throws IOException {
    long number = finding.call().number();
    List<org.tepui.report.Call> calls = new ArrayList<>();
    for (Call call : around(number, diff.capture())) {
      boolean marked = call.number() == number;
      calls.add(
          new org.tepui.report.Call(
              call.number(), call.toString(), marked, marked ? finding.detail() : ""));
    }
    Difference pictures = finding.pictures();
    if (pictures == null) {
      var nothing = new Frame(1, 1, new int[1]);
      pictures = new Difference(nothing, nothing, diff.allowance().tolerance());
    }
    Path capture = diff.capture().file();
    String summary = finding.summary();
    new HtmlReport(
            "diff of " + capture.getFileName(), diff.first().name(), diff.second().name(), pictures)
        .summary(Character.toUpperCase(summary.charAt(0)) + summary.substring(1))
        .fact("Difference", finding.detail())
        .fact("Capture", capture + ", " + diff.capture().calls() + " calls")
        .calls(calls)
        .write(file);
  }

  /**
   * A call and its neighbours. Vertices further back do not count, or one long primitive would hide
   * the calls that set its state.
   */
  private static Deque<Call> around(long number, Capture capture) throws IOException {
    Deque<Call> near = new ArrayDeque<>();
    try (CaptureReader reader = capture.reader()) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (!(event instanceof Call call)) {
          continue;
        } else if (call.number() > number + CALLS_AFTER) {
          break;
        }
        boolean far = call.number() < number - CALLS_BEFORE;
        if (!far || !org.tepui.report.Call.isVertexData(call.name())) {
          near.addLast(call);
        }
        if (far && near.size() > CALLS_BEFORE) {
          near.removeFirst();
        }
      }
    }
    return near;
  }
}
