package org.tepui.api.state.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent;
import org.tepui.api.pipe.Topology;

/**
 * Writes events for people: a heading for each draw, and under it a paragraph for each fragment.
 * Samples that fared alike share a paragraph.
 */
public final class HistoryText {
  private record Place(int framebuffer, int sample) {}

  private final StringBuilder text = new StringBuilder();

  /** What the reader has been told that each sample holds. */
  private final Map<Place, Stored> told = new HashMap<>();

  private final List<Integer> samples = new ArrayList<>();
  private @Nullable Event first;
  private String paragraph = "";

  private HistoryText() {}

  /** Takes any of the events of one history, in their order. Each line ends in a line feed. */
  public static String of(List<PixelEvent> events) {
    var writer = new HistoryText();
    events.forEach(event -> writer.add((Event) event));
    writer.endParagraph();
    return writer.text.toString();
  }

  private void add(Event event) {
    String body = body(event);
    Event open = first;
    boolean joins =
        open != null
            && open.cause().equals(event.cause())
            && body.equals(paragraph)
            && !samples.contains(event.sample());
    if (!joins) {
      endParagraph();
      if (open == null || open.draw() != event.draw()) {
        heading(event.cause());
      }
      first = event;
      paragraph = body;
    }
    samples.add(event.sample());
  }

  private void heading(Cause cause) {
    text.append(cause.origin().call());
    cause.origin().lists().forEach(list -> text.append(", in list ").append(list));
    if (cause.framebuffer() != 0) {
      text.append(", to framebuffer ").append(cause.framebuffer());
    }
    text.append('\n');
  }

  private void endParagraph() {
    if (first == null) {
      return;
    }
    var label = new StringJoiner(", ", "", ": ").setEmptyValue("");
    Topology topology = first.cause().topology();
    if (topology != null) {
      label.add(nameOf(topology) + " " + first.cause().primitive());
    }
    if (first.samples() > 1) {
      var numbers = new StringJoiner(" ", samples.size() == 1 ? "sample " : "samples ", "");
      samples.stream().sorted().forEach(sample -> numbers.add(sample.toString()));
      label.add(numbers.toString());
    }
    text.append("  ").append(label).append(paragraph);
    samples.clear();
  }

  /** The stored values are given only where they are news. */
  private String body(Event event) {
    var lines = new StringJoiner("\n    ", "", "\n").add(event.explanation());
    if (event.shaded() != null) {
      lines.add("shader  " + event.shaded());
    }
    Stored known = told.put(new Place(event.framebuffer(), event.sample()), event.after());
    if (!event.before().equals(known)) {
      lines.add("before  " + event.before());
    }
    if (!event.after().equals(event.before())) {
      lines.add("after   " + event.after());
    }
    return lines.toString();
  }

  private static String nameOf(Topology topology) {
    return switch (topology) {
      case POINTS -> "point";
      case LINES, LINE_LOOP, LINE_STRIP -> "line";
      case TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN -> "triangle";
      case QUADS, QUAD_STRIP -> "quad";
      case POLYGON -> "polygon";
    };
  }
}
