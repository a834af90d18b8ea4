package org.tepui.capture.replay;

import static org.tepui.GL.GL_READ_FRAMEBUFFER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Elements;
import org.tepui.capture.format.Event;

/** Finds the frames among the events of a capture, without replaying them. */
final class Frames {
  /** What ends a frame. A capture has the first rule under which it has any. */
  enum Rule {
    /**
     * A swap, or whatever else a front end does to show or save a picture. After the last of those,
     * what a context reads counts too: JOGL programs display once only to get a context.
     */
    SHOWN,

    /** For a program that does not: glFinish or glReadPixels. */
    READ,

    /** The same, for a program that draws only into framebuffer objects. */
    OFFSCREEN
  }

  /** Of targets that are drawn to and never shown, the oldest beyond these are forgotten. */
  private static final int MOST_PENDING = 1 << 12;

  /** The same for frames that a context reads after the last that it shows. */
  private static final int MOST_READ = 1 << 20;

  /** A drawable, or else a framebuffer object of a context. */
  private record Target(int drawable, int context, int framebuffer) {}

  /** The drawing that a target has had since its last frame. */
  private record Pending(int context, long firstCall, long lastCall) {}

  private static final class Context {
    final Mode mode = new Mode();
    int drawable;
    int framebuffer;
    long firstCall;
    @Nullable Target lastDrawn;
    boolean hasShown;

    /** Whether it has drawn since it showed or read. A blit may only resolve what it has shown. */
    boolean hasDrawn;

    /** What it has read since it last showed a frame, as yet without numbers. */
    final Deque<FrameEnd> read = new ArrayDeque<>();
  }

  private static final class Surface {
    int width;
    int height;
    boolean doubleBuffered;
    boolean swapped;
  }

  private final Rule rule;
  private final Consumer<FrameEnd> found;
  private final Map<Integer, Context> contexts = new HashMap<>();
  private final Map<Integer, Surface> drawables = new HashMap<>();

  /** In the order of their last calls. */
  private final Map<Target, Pending> pending = new LinkedHashMap<>();

  private long count;

  Frames(Rule rule, Consumer<FrameEnd> found) {
    this.rule = rule;
    this.found = found;
  }

  void follow(Event event) {
    if (event instanceof Call call) {
      call(call, context(call.context()));
    } else if (event instanceof Event.OfDrawable own) {
      ofDrawable(own, drawables.computeIfAbsent(own.drawable(), id -> new Surface()));
    } else if (event instanceof Event.NewContext e) {
      contexts.put(e.context(), new Context());
    } else if (event instanceof Event.MakeCurrent e) {
      context(e.context()).drawable = e.draw();
    } else if (event instanceof Event.EndFrame e && rule == Rule.SHOWN) {
      end(target(e.context(), e.framebuffer()), e.width(), e.height(), true);
    } else if (event instanceof Event.CloseContext e) {
      endRead(context(e.context()));
      endOffscreen(context(e.context()), false);
      contexts.remove(e.context());
    }
  }

  /** Follows the last event. */
  void finish() {
    contexts.values().forEach(this::endRead);
    for (Target target : List.copyOf(pending.keySet())) {
      if (target.framebuffer == 0) {
        leave(target.drawable);
      }
    }
    contexts.values().forEach(context -> endOffscreen(context, false));
  }

  private void call(Call call, Context context) {
    context.firstCall = context.firstCall == 0 ? call.number() : context.firstCall;
    if (context.mode.follow(call)) {
      draw(call, context);
    }
    switch (call.name()) {
      case "glBindFramebuffer", "glBindFramebufferEXT" -> {
        if (call.integer(0) != GL_READ_FRAMEBUFFER) {
          context.framebuffer = call.integer(1);
        }
      }
      case "glDeleteFramebuffers" -> {
        if (call.values()[1] instanceof Elements names && names.contains(context.framebuffer)) {
          context.framebuffer = 0;
        }
      }
      case "glFinish", "glReadPixels" -> {
        if (rule == Rule.READ) {
          end(target(call.context(), 0), 0, 0, true);
        } else if (rule == Rule.SHOWN && context.hasShown && context.hasDrawn) {
          noteRead(call, context);
        }
        endOffscreen(context, true);
      }
      default -> {}
    }
  }

  private void draw(Call call, Context context) {
    if (context.framebuffer == 0 && !drawables.containsKey(context.drawable)) {
      return;
    }
    Target target = target(call.context(), context.framebuffer);
    context.lastDrawn = target;
    context.hasDrawn |= !call.name().equals("glBlitFramebuffer");
    pending.remove(target);
    pending.put(target, new Pending(call.context(), context.firstCall, call.number()));
    if (pending.size() > MOST_PENDING) {
      pending.remove(pending.keySet().iterator().next());
    }
  }

  private void ofDrawable(Event.OfDrawable event, Surface surface) {
    int drawable = event.drawable();
    if (event instanceof Event.NewDrawable e) {
      surface.width = e.width();
      surface.height = e.height();
      surface.doubleBuffered = e.config().doubleBuffered();
    } else if (event instanceof Event.Resize e) {
      leave(drawable);
      surface.width = e.width();
      surface.height = e.height();
    } else if (event instanceof Event.CloseDrawable) {
      leave(drawable);
      drawables.remove(drawable);
    } else if (rule == Rule.SHOWN) {
      surface.swapped |= surface.doubleBuffered;
      end(new Target(drawable, 0, 0), 0, 0, true);
    }
  }

  /** What is left in a drawable is a frame, unless it is in a back buffer that awaited its swap. */
  private void leave(int drawable) {
    var target = new Target(drawable, 0, 0);
    Pending drawn = pending.get(target);
    if (drawn != null && contexts.containsKey(drawn.context)) {
      endRead(context(drawn.context));
    }
    if (Objects.requireNonNull(drawables.get(drawable)).swapped) {
      pending.remove(target);
    } else {
      end(target, 0, 0, false);
    }
  }

  /**
   * Keeps a frame that counts if its context shows no other. One that swaps may glFinish anywhere.
   */
  private void noteRead(Call call, Context context) {
    Surface surface = drawables.get(context.drawable);
    Target target = surface != null ? target(call.context(), 0) : context.lastDrawn;
    Pending drawn = pending.get(target);
    if (target == null
        || drawn == null
        || (surface != null && surface.swapped && call.name().equals("glFinish"))) {
      return;
    }
    FrameEnd before = context.read.peekLast();
    if (before != null && before.lastCall() >= drawn.lastCall) {
      return;
    } else if (context.read.size() == MOST_READ) {
      context.read.removeFirst();
    }
    context.hasDrawn = false;
    context.read.addLast(
        new FrameEnd(
            0,
            before == null ? drawn.firstCall : before.lastCall() + 1,
            drawn.lastCall,
            drawn.context,
            target.framebuffer,
            surface == null ? 0 : surface.width,
            surface == null ? 0 : surface.height,
            true));
  }

  private void endRead(Context context) {
    FrameEnd last = context.read.peekLast();
    if (last != null) {
      pending.values().removeIf(drawn -> drawn.lastCall == last.lastCall());
      context.read.forEach(frame -> found.accept(frame.numbered(++count)));
      context.read.clear();
    }
  }

  private void endOffscreen(Context context, boolean finished) {
    if (rule == Rule.OFFSCREEN && context.lastDrawn != null) {
      end(context.lastDrawn, 0, 0, finished);
    }
  }

  /** Ends a frame if anything was drawn. A drawable has its own size. */
  private void end(Target target, int width, int height, boolean finished) {
    Pending drawn = pending.remove(target);
    if (drawn == null) {
      return;
    }
    Surface surface = drawables.get(target.drawable);
    found.accept(
        new FrameEnd(
            ++count,
            drawn.firstCall,
            drawn.lastCall,
            drawn.context,
            target.framebuffer,
            surface == null ? width : surface.width,
            surface == null ? height : surface.height,
            finished));
    Context context = contexts.get(drawn.context);
    if (context != null) {
      context.firstCall = 0;
      context.hasShown |= finished;
      context.hasDrawn = false;
      context.read.clear();
    }
  }

  private Target target(int context, int framebuffer) {
    return framebuffer == 0
        ? new Target(context(context).drawable, 0, 0)
        : new Target(0, context, framebuffer);
  }

  private Context context(int id) {
    return Objects.requireNonNull(contexts.get(id));
  }
}
