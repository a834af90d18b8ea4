package org.tepui.capture.replay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureReader;
import org.tepui.capture.format.Event;
import org.tepui.capture.format.EventText;

/** A capture as text: each call after its number, and what happens between them after a "#". */
public final class Listing {
  private final List<String> lines = new ArrayList<>();
  private final long first;
  private final long last;
  private long calls;
  private int context;

  private Listing(long first, long last) {
    this.first = first;
    this.last = last;
  }

  /** Lists the calls with numbers in a range, and what follows each. */
  public static void list(Capture capture, long first, long last, Appendable out)
      throws IOException {
    var listing = new Listing(first, last);
    var frames = new Frames(capture.rule(), listing::frame);
    try (CaptureReader reader = capture.reader()) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (event instanceof Call call && call.number() > last) {
          return;
        }
        listing.event(event);
        frames.follow(event);
        listing.moveTo(out);
      }
    }
    frames.finish();
    if (capture.isCut()) {
      listing.remark("the capture is cut short here");
    }
    listing.moveTo(out);
  }

  private void moveTo(Appendable out) throws IOException {
    for (String line : lines) {
      out.append(line).append(System.lineSeparator());
    }
    lines.clear();
  }

  private void event(Event event) {
    if (event instanceof Call call) {
      calls = call.number();
      if (call.context() != context) {
        remark("context " + call.context());
      }
      context = call.context();
      if (calls >= first) {
        lines.add(calls + " " + call);
      }
    } else {
      EventText.of(event).ifPresent(this::remark);
      context = event instanceof Event.MakeCurrent e ? e.context() : context;
    }
  }

  private void frame(FrameEnd frame) {
    remark("frame " + frame.number() + " ends, as drawn by call " + frame.lastCall());
  }

  private void remark(String text) {
    if (first <= 1 || (calls >= first && calls <= last)) {
      lines.add("# " + text);
    }
  }
}
