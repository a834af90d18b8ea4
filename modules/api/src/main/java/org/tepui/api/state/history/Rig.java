package org.tepui.api.state.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.SampleCounter;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.state.frame.Frame;

/**
 * A second renderer, and scratch images for it. Each image reaches just to the pixel, which keeps
 * its place: moving it would change rounding, stipples and {@code gl_FragCoord}.
 */
final class Rig implements AutoCloseable {
  /** The image that takes measurements; those from 0 up are copies of a framebuffer's. */
  private static final int GAUGE = -1;

  private static final Clear ZERO = new Clear(0, 0xF, 0, true, 0, 0xFF);

  private record Key(int use, Format format, int samples) {}

  private final Device device;
  private final Renderer original;
  private final Renderer renderer;
  private final Pixel pixel;
  private final Map<Key, Surface> scratch = new HashMap<>();
  private final ProbeShaders shaders = new ProbeShaders();

  Rig(Frame frame, Pixel pixel) {
    this.pixel = pixel;
    device = frame.device();
    original = frame.renderer();
    renderer = device.createRenderer(frame.settings().threads(), frame.settings().simd());
  }

  /** The distinct surfaces of some targets. */
  static List<Surface> surfaces(Targets targets) {
    return Stream.concat(
            targets.colors().stream().map(Targets.Color::surface),
            Stream.concat(Stream.ofNullable(targets.depth()), Stream.ofNullable(targets.stencil())))
        .distinct()
        .toList();
  }

  Pixel pixel() {
    return pixel;
  }

  ProbeShaders shaders() {
    return shaders;
  }

  /** Completes the program's commands, so that this renderer sees what they drew. */
  void awaitOriginal() {
    original.finish();
  }

  List<Stored> readOriginal(Targets targets) {
    return pixel.read(original, targets);
  }

  List<Stored> read(Targets targets) {
    return pixel.read(renderer, targets);
  }

  /** Scratch targets whose pixel is as in the program's. They serve until the next call. */
  Targets copyOf(Targets targets) {
    awaitOriginal();
    Map<Surface, Surface> copies = new HashMap<>();
    for (Surface surface : surfaces(targets)) {
      Surface copy = surface(copies.size(), surface.image().format(), targets.samples());
      renderer.copy(surface, pixel.area(), copy, pixel.x(), pixel.y(), -1);
      copies.put(surface, copy);
    }
    List<Targets.Color> colors = new ArrayList<>();
    for (Targets.Color color : targets.colors()) {
      Surface copy = Objects.requireNonNull(copies.get(color.surface()));
      colors.add(new Targets.Color(copy, color.output(), color.channels()));
    }
    return targets(
        targets.samples(), colors, copies.get(targets.depth()), copies.get(targets.stencil()));
  }

  void draw(DrawState state, Geometry geometry) {
    renderer.draw(state, geometry);
  }

  /** Counts for each geometry the samples that get through, in all of the trials together. */
  long[] count(List<Trial> trials, List<Geometry> geometries) {
    List<SampleCounter> counters = new ArrayList<>();
    for (Geometry geometry : geometries) {
      var counter = new SampleCounter();
      counters.add(counter);
      for (Trial trial : trials) {
        Targets nowhere = targets(trial.samples(), List.of(), null, null);
        renderer.draw(trial.state(nowhere, counter), geometry);
      }
    }
    renderer.finish();
    return counters.stream().mapToLong(SampleCounter::count).toArray();
  }

  /** Draws on a colour of zero, testing against {@code stored}. Returns the word of each sample. */
  int[] measureColor(Trial trial, Geometry geometry, Targets stored) {
    Surface gauge = surface(GAUGE, Format.RGBA8, trial.samples());
    var colors = List.of(new Targets.Color(gauge, 0, 0xF));
    renderer.clear(targets(trial.samples(), colors, null, null), pixel.area(), ZERO);
    Targets targets = targets(trial.samples(), colors, stored.depth(), stored.stencil());
    renderer.draw(trial.state(targets, null), geometry);
    return renderer.readSamples(gauge, pixel.x(), pixel.y());
  }

  /** Draws on a depth and a stencil of zero. Returns the word of each sample. */
  int[] measureDepthStencil(Trial trial, Geometry geometry) {
    Surface gauge = surface(GAUGE, Format.DEPTH24_STENCIL8, trial.samples());
    Targets targets = targets(trial.samples(), List.of(), gauge, gauge);
    renderer.clear(targets, pixel.area(), ZERO);
    renderer.draw(trial.state(targets, null), geometry);
    return renderer.readSamples(gauge, pixel.x(), pixel.y());
  }

  @Override
  public void close() {
    renderer.close();
  }

  private Targets targets(
      int samples, List<Targets.Color> colors, @Nullable Surface depth, @Nullable Surface stencil) {
    return new Targets(pixel.x() + 1, pixel.y() + 1, samples, colors, depth, stencil);
  }

  private Surface surface(int use, Format format, int samples) {
    return scratch.computeIfAbsent(
        new Key(use, format, samples),
        key ->
            new Surface(device.createImage(format, pixel.x() + 1, pixel.y() + 1, 1, samples), 0));
  }
}
