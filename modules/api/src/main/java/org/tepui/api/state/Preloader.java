package org.tepui.api.state;

import java.util.List;
import org.slf4j.LoggerFactory;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Stencil;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.Viewport;
import org.tepui.api.state.draw.FloatArrays;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Slot;

/**
 * Draws one small triangle on another thread, and throws it away. That loads the renderer's classes
 * while the first context loads the state tracker's, and not in the first frame.
 */
final class Preloader implements Runnable {
  private static final int SIZE = 16;
  private static final float[] TRIANGLE = {-1, -1, 0, 1, 1, -1, 0, 1, 0, 1, 0, 1};

  private final Device device;

  private Preloader(Device device) {
    this.device = device;
  }

  static void start(Device device) {
    var thread = new Thread(new Preloader(device), "tepui-preloader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try (Renderer renderer = device.createRenderer(1, Device.Simd.AUTO)) {
      draw(renderer);
    } catch (RuntimeException e) {
      // A fault that matters meets the program's own draws too, and is reported from there.
      LoggerFactory.getLogger(Preloader.class).debug("Could not preload the renderer", e);
    }
  }

  private void draw(Renderer renderer) {
    var area = new Rect(0, 0, SIZE, SIZE);
    Surface color = surface(Format.RGBA8);
    var colors = List.of(new Targets.Color(color, 0, 0xF));
    var targets = new Targets(SIZE, SIZE, 1, colors, surface(Format.DEPTH24_STENCIL8), null);
    var state =
        new DrawState(
            copying(Slot.Kind.ATTRIBUTE, Slot.Kind.POSITION, Slot.Kind.COLOR),
            new Viewport(area, 0, 1, area, new float[0]),
            Rasterizer.DEFAULT,
            copying(Slot.Kind.COLOR, Slot.Kind.FRAG_COLOR),
            new FragmentTests(
                Compare.ALWAYS, false, false, Stencil.OFF, Stencil.OFF, Compare.GREATER, true),
            Blend.OFF,
            FragmentValues.DEFAULT,
            targets,
            null);
    var corners = FloatArrays.of(FloatArrays.buffer(TRIANGLE, 0, TRIANGLE.length), 0, 4);

    renderer.clear(targets, area, new Clear(0, 0xF, 0, true, 0, 0));
    renderer.draw(state, new Geometry(Topology.TRIANGLES, List.of(corners), null, null, 0, 3));
    renderer.read(color, area, new int[SIZE * SIZE], 0, SIZE);
  }

  private Surface surface(Format format) {
    return new Surface(device.createImage(format, SIZE, SIZE, 1, 1), 0);
  }

  /** A shader that passes one vector on. */
  private static Shader copying(Slot.Kind input, Slot.Kind... outputs) {
    var builder = new Builder();
    for (Slot.Kind output : outputs) {
      for (int i = 0; i < 4; i++) {
        builder.output(output.at(i), builder.input(input.at(i)));
      }
    }
    return new Shader(builder.build(), new int[0], List.of());
  }
}
