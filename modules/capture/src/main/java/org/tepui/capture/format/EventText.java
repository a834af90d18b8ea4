package org.tepui.capture.format;

import java.util.Optional;
import org.tepui.api.spi.Config;

/** Puts into words what happens between calls. */
public final class EventText {
  private EventText() {}

  /** Empty for calls, and for what only carries their data. */
  public static Optional<String> of(Event event) {
    if (event instanceof Event.OfDrawable own) {
      return Optional.of("drawable " + own.drawable() + " " + ofDrawable(own));
    }
    return event instanceof Event.OfContext own
        ? ofContext(own).map(text -> "context " + own.context() + " " + text)
        : Optional.empty();
  }

  private static String ofDrawable(Event.OfDrawable event) {
    if (event instanceof Event.NewDrawable e) {
      return "is made: " + e.width() + "x" + e.height() + ", " + buffers(e.config());
    } else if (event instanceof Event.Resize e) {
      return "is resized to " + e.width() + "x" + e.height();
    } else if (event instanceof Event.Swap) {
      return "is swapped";
    }
    return event instanceof Event.Show ? "is shown" : "is closed";
  }

  private static Optional<String> ofContext(Event.OfContext event) {
    if (event instanceof Event.NewContext e) {
      String share = e.share() == 0 ? "" : ", sharing with context " + e.share();
      return Optional.of("is made: " + e.profile() + " on " + e.backend() + share);
    } else if (event instanceof Event.MakeCurrent e) {
      String read = e.read() == e.draw() ? "" : ", reading drawable " + e.read();
      return Optional.of(
          "is current with " + (e.draw() == 0 ? "no drawable" : "drawable " + e.draw()) + read);
    } else if (event instanceof Event.Missing e) {
      return Optional.of("lacks " + e.function());
    }
    return event instanceof Event.CloseContext ? Optional.of("is closed") : Optional.empty();
  }

  private static String buffers(Config config) {
    return "alpha %s, depth %s, stencil %s, samples %s, %s-buffered"
        .formatted(
            config.alphaBits(),
            config.depthBits(),
            config.stencilBits(),
            config.samples(),
            config.doubleBuffered() ? "double" : "single");
  }
}
