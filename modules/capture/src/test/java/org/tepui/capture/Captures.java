package org.tepui.capture;

import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.FrameEnd;
import org.tepui.capture.replay.Listing;
import org.tepui.capture.replay.Replayer;
import org.tepui.picture.Frame;

/** What the tests of captures have in common. */
public final class Captures {
  public static final Path STORED = Path.of("src/test/resources/org/tepui/capture");
  public static final Backend SWRAST = Backend.named("swrast");
  static final int SIZE = 16;
  static final int RED = 0xFF0000;
  static final int GREEN = 0x00FF00;
  static final int BLUE = 0x0000FF;

  private Captures() {}

  static Context record(Path file) {
    return Context.builder(SIZE, SIZE).property("tepui.capture", file.toString()).open();
  }

  static Settings into(Path file) {
    return Settings.load(Map.of("tepui.capture", file.toString()));
  }

  static void clear(GL gl, int color) {
    gl.glClearColor((color >> 16) / 255f, (color >> 8 & 0xFF) / 255f, (color & 0xFF) / 255f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
  }

  static Frame replay(Capture capture, FrameEnd frame) throws IOException {
    try (var replayer = new Replayer(capture, SWRAST)) {
      return replayer.picture(frame);
    }
  }

  /** The colour of the first pixel of each frame. */
  static int[] frameColors(Path file) throws IOException {
    Capture capture = Capture.open(file);
    int[] colors = new int[(int) capture.frames()];
    for (int i = 0; i < colors.length; i++) {
      colors[i] = replay(capture, capture.frame(i + 1)).colors()[0] & 0xFFFFFF;
    }
    return colors;
  }

  static List<String> listing(Path file) throws IOException {
    var text = new StringBuilder();
    Listing.list(Capture.open(file), 1, Long.MAX_VALUE, text);
    return text.toString().lines().toList();
  }

  /** swrast, with something else in place of each context's entry points. */
  static Backend altered(UnaryOperator<EntryPoints> alteration) {
    return new Backend() {
      @Override
      public String name() {
        return SWRAST.name();
      }

      @Override
      public Drawable createDrawable(Config config, int width, int height, Settings settings) {
        return SWRAST.createDrawable(config, width, height, settings);
      }

      @Override
      public BackendContext createContext(
          Profile profile, Config config, boolean debug, BackendContext share, Settings settings) {
        BackendContext shared = share == null ? null : ((Altered) share).real;
        BackendContext real = SWRAST.createContext(profile, config, debug, shared, settings);
        return new Altered(real, alteration.apply(real.entryPoints()));
      }
    };
  }

  private record Altered(BackendContext real, EntryPoints entryPoints) implements BackendContext {
    @Override
    public Profile profile() {
      return real.profile();
    }

    @Override
    public void makeCurrent(Drawable draw, Drawable read) {
      real.makeCurrent(draw, read);
    }

    @Override
    public void release() {
      real.release();
    }

    @Override
    public void endFrame() {
      real.endFrame();
    }

    @Override
    public void close() {
      real.close();
    }
  }
}
