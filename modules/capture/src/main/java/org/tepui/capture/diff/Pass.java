package org.tepui.capture.diff;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.tepui.GL.GL_NO_ERROR;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Drawable;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureReader;
import org.tepui.capture.format.Event;
import org.tepui.capture.format.Function;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.DrawTarget;
import org.tepui.capture.replay.Player;
import org.tepui.capture.replay.ReplayedContext;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Plane;

/**
 * One replay on both sides in step. It compares errors after each call, and pixels when its plan
 * says so, until something differs.
 */
final class Pass implements AutoCloseable {
  /**
   * When pixels are compared.
   *
   * @param from the first draw that is looked at, counted from 1
   * @param stride pixels are compared after so many draws, and before drawing is lost from sight
   * @param effort once so many pixels have been compared, only the latter goes on
   */
  record Plan(long from, long stride, long effort) {}

  /** Calls that wipe what has been drawn, or turn away from it. */
  private static final Set<String> HIDING =
      Function.all().stream()
          .map(Function::name)
          .filter(
              Pattern.compile(
                      "gl(Clear|BindFramebuffer.*|Framebuffer.*|DrawBuffers?|RenderbufferStorage.*"
                          + "|Delete(Framebuffers|Renderbuffers|Textures))")
                  .asMatchPredicate())
          .collect(toSet());

  private final Capture capture;
  private final Side first;
  private final Side second;
  private final Allowance allowance;
  private final Plan plan;
  private final Player one;
  private final Player other;
  private long effort;
  private long draws;
  private long agreed;
  private long lastThorough;
  private int mostApart;

  /** The latest draw, until its pixels have been compared. */
  private @Nullable Call unchecked;

  Pass(Capture capture, Side first, Side second, Allowance allowance, Plan plan) {
    this.capture = capture;
    this.first = first;
    this.second = second;
    this.allowance = allowance;
    this.plan = plan;
    one = new Player(capture, first.backend());
    other = new Player(capture, second.backend());
    agreed = plan.from - 1;
  }

  /** The first difference that the plan lets it see. */
  @Nullable Finding run(LongConsumer progress) throws IOException {
    try (CaptureReader reader = capture.reader()) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        Finding finding = hides(event) ? comparePixels() : null;
        if (finding != null) {
          return finding;
        }
        one.play(event);
        other.play(event);
        if (event instanceof Call call) {
          progress.accept(call.number());
          finding = after(call);
        }
        if (finding != null) {
          return finding;
        }
      }
    }
    return comparePixels();
  }

  /** How many draws there have been. */
  long draws() {
    return draws;
  }

  /** The last draw after which the pixels agreed. */
  long agreed() {
    return agreed;
  }

  /** The call at which the effort was used up; 0 if it never was. */
  long lastThorough() {
    return lastThorough;
  }

  /** The most pixels that were apart in a buffer that was still within its budget. */
  int mostApart() {
    return mostApart;
  }

  @Override
  public void close() {
    try (other) {
      one.close();
    }
  }

  private boolean hides(Event event) {
    if (unchecked == null || event instanceof Event.Memory) {
      return false;
    } else if (event instanceof Call call) {
      return call.context() != unchecked.context() || HIDING.contains(call.name());
    }
    return !(event instanceof Event.Mapped || event instanceof Event.Linked);
  }

  private @Nullable Finding after(Call call) {
    ReplayedContext context = one.context(call.context());
    if (context.mode().inPrimitive()) {
      return null;
    }
    int ours = context.takeError();
    int theirs = other.context(call.context()).takeError();
    if (ours != theirs) {
      // An earlier draw that has not been looked at yet comes first.
      Finding earlier = context.drew() ? null : comparePixels();
      String detail =
          "%s on %s, but %s on %s"
              .formatted(error(ours), first.name(), error(theirs), second.name());
      return earlier != null
          ? earlier
          : new Finding(call, "the error flag differs", detail, any(call));
    }
    if (context.drew() && ++draws >= plan.from) {
      unchecked = call;
    }
    boolean due = draws - agreed >= plan.stride && lastThorough == 0;
    return due ? comparePixels() : null;
  }

  private @Nullable Finding comparePixels() {
    Call call = unchecked;
    if (call == null || !isReadable(call)) {
      return null;
    }
    unchecked = null;
    DrawTarget target = one.context(call.context()).target();
    for (int i = 0; target != null && i < target.colorBuffers().size(); i++) {
      int buffer = target.colorBuffers().get(i);
      Difference difference = difference(call, target, buffer);
      List<Plane> planes = allowance.exceededIn(difference);
      if (!planes.isEmpty()) {
        return new Finding(call, subject(planes), detail(difference, target, buffer), difference);
      }
      for (Plane plane : Plane.values()) {
        mostApart = Math.max(mostApart, difference.count(plane));
      }
      effort += difference.first().colors().length;
    }
    agreed = draws;
    if (effort > plan.effort && lastThorough == 0) {
      lastThorough = call.number();
    }
    return null;
  }

  /** The pictures to show with a call whose errors differ. */
  private @Nullable Difference any(Call call) {
    DrawTarget target = isReadable(call) ? one.context(call.context()).target() : null;
    return target == null ? null : difference(call, target, target.colorBuffers().get(0));
  }

  private boolean isReadable(Call call) {
    if (!one.isOpen(call.context())) {
      return false;
    }
    var mode = one.context(call.context()).mode();
    return !mode.inPrimitive() && !mode.inList();
  }

  private Difference difference(Call call, DrawTarget target, int buffer) {
    Frame ours = one.context(call.context()).read(target, buffer);
    Frame theirs = other.context(call.context()).read(target, buffer);
    // A system may have no drawable without alpha.
    Drawable drawable = one.context(call.context()).drawable();
    boolean opaque =
        target.framebuffer() == 0 && drawable != null && drawable.config().alphaBits() == 0;
    return new Difference(ours, opaque ? theirs.opaque() : theirs, allowance.tolerance());
  }

  private static String subject(List<Plane> planes) {
    String words = planes.stream().map(Plane::toString).collect(joining(", "));
    return words.replaceFirst(", (\\w+)$", " and $1")
        + (planes.size() > 1 ? " differ" : " differs");
  }

  private static String detail(Difference difference, DrawTarget target, int buffer) {
    String where =
        target.framebuffer() == 0
            ? "the default framebuffer"
            : "a framebuffer object" + (buffer == 0 ? "" : "'s " + Constants.name(buffer));
    return "pixels apart in %s (%s): %s; the first at %s"
        .formatted(
            where,
            difference.first().size(),
            difference.counts(),
            difference.firstPixel().orElseThrow());
  }

  private static String error(int error) {
    return error == GL_NO_ERROR ? "no error" : Constants.name(error);
  }
}
