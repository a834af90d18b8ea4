package org.tepui.swrast;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Device.Simd;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.pipe.Viewport;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot.Kind;
import org.tepui.shader.ir.Value;

/**
 * Draws through the pipe. A vertex is 4 floats each of clip position, colour and texture
 * coordinate.
 */
final class Canvas implements AutoCloseable {
  static final Device DEVICE = new SoftDevice();
  static final int VERTEX_FLOATS = 12;
  static final Program PASS_THROUGH = passThrough();
  static final Program COLORED = fragment(false);
  static final Program TEXTURED = fragment(true);

  final Renderer renderer;
  final Rect area;
  final Surface color;
  final Surface depthStencil;
  final Targets targets;
  Rasterizer rasterizer = Rasterizer.DEFAULT;
  FragmentTests tests = FragmentTests.NONE;
  Blend blend = Blend.OFF;
  Rect scissor;
  FragmentValues values = FragmentValues.DEFAULT;
  Shader fragment = new Shader(COLORED, new int[0], List.of());

  Canvas(int width, int height) {
    this(width, height, 1, 1, Simd.OFF);
  }

  Canvas(int width, int height, int samples, int threads, Simd simd) {
    renderer = DEVICE.createRenderer(threads, simd);
    area = new Rect(0, 0, width, height);
    scissor = area;
    color = new Surface(DEVICE.createImage(Format.RGBA8, width, height, 1, samples), 0);
    depthStencil =
        new Surface(DEVICE.createImage(Format.DEPTH24_STENCIL8, width, height, 1, samples), 0);
    targets =
        new Targets(
            width,
            height,
            samples,
            List.of(new Targets.Color(color, 0, 0xF)),
            depthStencil,
            depthStencil);
    renderer.clear(targets, area, new Clear(0, 0xF, 0xFFFFFF, true, 0, 0xFF));
  }

  /** Makes the stencil buffer count how often each pixel is touched. */
  void countTouches() {
    var count =
        new FragmentTests.Stencil(
            Compare.ALWAYS,
            FragmentTests.Action.KEEP,
            FragmentTests.Action.KEEP,
            FragmentTests.Action.INCR);
    tests = new FragmentTests(Compare.ALWAYS, false, false, count, count, Compare.ALWAYS, false);
  }

  void multisample() {
    rasterizer =
        new Rasterizer(
            Rasterizer.Points.DEFAULT,
            Rasterizer.Lines.DEFAULT,
            Rasterizer.Polygons.DEFAULT,
            false,
            false,
            true);
  }

  /** Draws white vertices that are given as window x, y pairs. */
  void drawAt(Topology topology, double... xy) {
    float[] vertices = new float[xy.length / 2 * VERTEX_FLOATS];
    Arrays.fill(vertices, 1);
    for (int i = 0; i < xy.length / 2; i++) {
      vertices[i * VERTEX_FLOATS] = (float) (2 * xy[2 * i] / area.width() - 1);
      vertices[i * VERTEX_FLOATS + 1] = (float) (2 * xy[2 * i + 1] / area.height() - 1);
      vertices[i * VERTEX_FLOATS + 2] = 0;
    }
    draw(topology, vertices);
  }

  void draw(Topology topology, float... vertices) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * vertices.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(vertices);
    Buffer buffer = Buffer.of(bytes.array());
    List<VertexArray> arrays = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      arrays.add(
          new VertexArray(
              buffer,
              16L * i,
              4 * VERTEX_FLOATS,
              VertexArray.Component.FLOAT,
              4,
              VertexArray.Scaling.NONE));
    }
    renderer.draw(
        state(), new Geometry(topology, arrays, null, null, 0, vertices.length / VERTEX_FLOATS));
  }

  DrawState state() {
    var vertex = new Shader(PASS_THROUGH, new int[0], List.of());
    var viewport = new Viewport(area, 0, 1, scissor, new float[0]);
    return new DrawState(
        vertex, viewport, rasterizer, fragment, tests, blend, values, targets, null);
  }

  int[] read(Surface surface) {
    int[] words = new int[area.width() * area.height()];
    renderer.read(surface, area, words, 0, area.width());
    return words;
  }

  int[] stencil() {
    return Arrays.stream(read(depthStencil)).map(word -> word >>> 24).toArray();
  }

  Image image(int width, int height, int... texels) {
    Image image = DEVICE.createImage(Format.RGBA8, width, height, 1, 1);
    renderer.write(new Surface(image, 0), new Rect(0, 0, width, height), texels, 0, width);
    return image;
  }

  @Override
  public void close() {
    renderer.close();
  }

  private static Program passThrough() {
    Builder b = new Builder();
    for (int i = 0; i < 4; i++) {
      b.output(Kind.POSITION.at(i), b.input(Kind.ATTRIBUTE.at(i)));
      b.output(Kind.COLOR.at(i), b.input(Kind.ATTRIBUTE.at(4 + i)));
      b.output(Kind.TEX_COORD.at(i), b.input(Kind.ATTRIBUTE.at(8 + i)));
    }
    return b.build();
  }

  private static Program fragment(boolean textured) {
    Builder b = new Builder();
    List<Value> texel =
        b.sample(
            Lookup.of(0, List.of(b.input(Kind.TEX_COORD.at(0)), b.input(Kind.TEX_COORD.at(1)))));
    for (int i = 0; i < 4; i++) {
      Value color = b.input(Kind.COLOR.at(i));
      b.output(Kind.FRAG_COLOR.at(i), textured ? color.mul(texel.get(i)) : color);
    }
    return b.build();
  }
}
