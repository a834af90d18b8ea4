package org.tepui.api.state.history;

import static org.tepui.GL.*;

import java.util.StringJoiner;
import org.tepui.PixelEvent.Outcome;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Targets;
import org.tepui.api.state.history.Event.Verdict;

/**
 * A clear, and its explanation.
 *
 * @param buffers the {@code GL_*_BUFFER_BIT}s that the program gave
 * @param area what the scissor box leaves of the targets
 */
record Clearing(int buffers, Rect area, Clear clear) {
  /** Whether the targets have any of the buffers. */
  boolean concerns(Targets targets) {
    return (asks(GL_COLOR_BUFFER_BIT) && !targets.colors().isEmpty())
        || (asks(GL_DEPTH_BUFFER_BIT) && targets.depth() != null)
        || (asks(GL_STENCIL_BUFFER_BIT) && targets.stencil() != null);
  }

  Verdict verdict(Pixel pixel, Stored after) {
    if (!pixel.isIn(area)) {
      String box = area.isEmpty() ? ", which leaves no pixel" : " " + Numbers.box(area);
      return new Verdict(Outcome.SCISSORED, "outside the scissor box" + box);
    }
    var text = new StringJoiner("; ");
    boolean written = false;
    if (asks(GL_COLOR_BUFFER_BIT) && !after.colors().isEmpty()) {
      int mask = clear.colorMask();
      written |= mask != 0;
      text.add(describe("colour", mask, 0xF, Numbers.channels(mask)));
    }
    if (asks(GL_DEPTH_BUFFER_BIT) && after.depth().isPresent()) {
      written |= clear.writeDepth();
      text.add(describe("depth", clear.writeDepth() ? 1 : 0, 1, "FALSE"));
    }
    if (asks(GL_STENCIL_BUFFER_BIT) && after.stencil().isPresent()) {
      int mask = clear.stencilMask() & 0xFF;
      written |= mask != 0;
      text.add(describe("stencil", mask, 0xFF, Numbers.mask(mask)));
    }
    return new Verdict(written ? Outcome.WRITTEN : Outcome.MASKED, text.toString());
  }

  private static String describe(String buffer, int mask, int full, String maskText) {
    if (mask == full) {
      return buffer + " cleared";
    }
    return buffer + (mask == 0 ? " not" : " partly") + " cleared: its write mask is " + maskText;
  }

  private boolean asks(int buffer) {
    return (buffers & buffer) != 0;
  }
}
