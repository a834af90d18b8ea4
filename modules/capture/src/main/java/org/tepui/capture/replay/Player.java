package org.tepui.capture.replay;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.GLException;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureException;
import org.tepui.capture.format.Event;

/**
 * Does on a backend what the events of a capture say. The contexts of all the program's threads
 * take turns on the caller's.
 */
public final class Player implements AutoCloseable {
  private final Capture capture;
  private final Backend backend;
  private final Settings settings;
  private final Blocks blocks;
  private final Map<Integer, ReplayedContext> contexts = new HashMap<>();
  private final Map<Integer, Drawable> drawables = new HashMap<>();
  private final Set<String> failing = new HashSet<>();
  private @Nullable ReplayedContext latest;
  private long calls;

  /** Given up when the heap is full, so that there is room to say so and to close the contexts. */
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] reserve = new byte[1 << 20];

  public Player(Capture capture, Backend backend) {
    this.capture = capture;
    this.backend = backend;
    settings = Settings.load(Map.of("tepui.backend", backend.name()));
    blocks = new Blocks(capture);
  }

  public boolean isOpen(int context) {
    return contexts.containsKey(context);
  }

  /** A context that is open. */
  public ReplayedContext context(int id) {
    return Objects.requireNonNull(contexts.get(id), "the context is not open");
  }

  /** Takes each event of the capture in turn. */
  public void play(Event event) throws CaptureException {
    try {
      if (event instanceof Event.Memory piece) {
        blocks.store(piece);
      } else if (event instanceof Event.OfDrawable own) {
        ofDrawable(own);
      } else if (event instanceof Event.NewContext made) {
        contexts.put(made.context(), create(made));
      } else if (event instanceof Event.OfContext own) {
        ofContext(own, turnTo(context(own.context())));
      }
    } catch (GLException | IllegalArgumentException | UncheckedIOException e) {
      throw stopped(e.getMessage());
    } catch (OutOfMemoryError e) {
      reserve = null;
      throw stopped("the JVM has no memory left; give it more, as with java -Xmx4g");
    }
  }

  @Override
  public void close() {
    contexts.values().forEach(context -> context.backend().close());
    drawables.values().forEach(Drawable::close);
    contexts.clear();
    drawables.clear();
  }

  /**
   * A program that handed objects from one thread to another waited for them. With nothing left of
   * that but the order, the context that was at work finishes before the next one starts.
   */
  private ReplayedContext turnTo(ReplayedContext context) {
    if (latest != null && !latest.equals(context) && !latest.mode().inPrimitive()) {
      latest.backend().release();
    }
    latest = context;
    return context;
  }

  private void ofContext(Event.OfContext event, ReplayedContext context) {
    BackendContext target = context.backend();
    if (event instanceof Call call) {
      call(call, context);
    } else if (event instanceof Event.Mapped piece) {
      context.store(piece);
    } else if (event instanceof Event.Linked locations) {
      context.expect(locations);
    } else if (event instanceof Event.MakeCurrent e) {
      context.makeCurrent(drawables.get(e.draw()), drawables.get(e.read()));
    } else if (event instanceof Event.EndFrame e && e.framebuffer() != 0) {
      target.endFrame(context.framebuffer(e.framebuffer()), e.width(), e.height());
    } else if (event instanceof Event.EndFrame) {
      target.endFrame();
    } else if (event instanceof Event.Missing e) {
      target.reportMissing(e.function());
    } else if (event instanceof Event.Release) {
      target.release();
    } else {
      contexts.remove(context.id());
      latest = null;
      target.close();
    }
  }

  /** A call that throws did so for the program too, which went on. */
  private void call(Call call, ReplayedContext context) {
    calls = call.number();
    try {
      context.call(call, blocks);
    } catch (RuntimeException e) {
      if (e instanceof UncheckedIOException
          || (e instanceof GLException && settings.debug() == Settings.Debug.THROW)) {
        throw e;
      } else if (failing.add(call.name())) {
        LoggerFactory.getLogger(Player.class)
            .warn("call {}, {}, fails on {}: {}", calls, call.name(), backend.name(), e.toString());
      }
    } finally {
      blocks.endCall();
    }
  }

  private void ofDrawable(Event.OfDrawable event) {
    if (event instanceof Event.NewDrawable e) {
      drawables.put(
          e.drawable(), backend.createDrawable(e.config(), e.width(), e.height(), settings));
      return;
    }
    Drawable drawable = Objects.requireNonNull(drawables.get(event.drawable()));
    if (event instanceof Event.Resize e) {
      drawable.resize(e.width(), e.height());
    } else if (event instanceof Event.Swap) {
      drawable.swap();
    } else if (event instanceof Event.CloseDrawable) {
      contexts.values().forEach(context -> context.leave(drawable));
      drawables.remove(event.drawable());
      drawable.close();
    }
  }

  /** The version and the dialect of GLSL are the program's, since its calls may depend on them. */
  private ReplayedContext create(Event.NewContext made) {
    Profile profile = made.profile();
    Map<String, String> recorded = new HashMap<>(Map.of("tepui.backend", backend.name()));
    if (!profile.es()) {
      recorded.put("tepui.version", profile.major() + "." + profile.minor());
    }
    if (made.lenientGlsl()) {
      recorded.put("tepui.glsl", "lenient");
    }
    ReplayedContext share = contexts.get(made.share());
    BackendContext context =
        backend.createContext(
            profile,
            capture.configOf(made),
            made.debug(),
            share == null ? null : share.backend(),
            Settings.load(recorded));
    return new ReplayedContext(made.context(), context, share);
  }

  private CaptureException stopped(@Nullable String reason) {
    String where = calls == 0 ? "" : " past call " + calls;
    return new CaptureException("cannot replay " + capture.file() + where + ": " + reason);
  }
}
