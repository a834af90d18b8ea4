package org.tepui.swrast.geometry;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Topology;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.kernel.Lanes;
import org.tepui.swrast.stage.VertexLayout;
import org.tepui.swrast.stage.VertexStage;

/** One thread's means of turning a stretch of a mesh into primitives. */
public final class Assembler {
  private final VertexShading shading;
  private final BundleWriter writer = new BundleWriter();
  private final Recorder recorder = new Recorder(writer);
  private final Clipper clipper = new Clipper();
  private final Outline outline = new Outline();
  private final Polygons polygons = new Polygons(clipper, outline);

  /** The numbers of the stretch's vertices in order, and where each is once shaded. */
  private int[] numbers = {};

  private int[] shaded = {};

  public Assembler(Lanes lanes) {
    shading = new VertexShading(lanes);
  }

  /** Lets go of all that belongs to a draw. */
  public void release() {
    writer.release();
    recorder.release();
    polygons.release();
    shading.release();
  }

  BundleWriter writer() {
    return writer;
  }

  /** Puts primitives {@code from} up to {@code to} into the writer's bundle. */
  void record(Draw draw, Mesh mesh, int from, int to) {
    recorder.begin(draw.setting(), mesh);
    run(draw, draw.setting().pipeline().vertex(), mesh, from, to, recorder);
    recorder.end(mesh);
  }

  /** Hands primitives {@code from} up to {@code to} to the sink, clipped and culled. */
  void run(Draw draw, VertexStage stage, Mesh mesh, int from, int to, PrimitiveSink sink) {
    Rasterizer rasterizer = draw.setting().state().rasterizer();
    Assembly assembly = Assembly.of(mesh.topology);
    int count = (to - from - 1) * assembly.step() + assembly.size();
    readNumbers(mesh, from * assembly.step(), count);
    shading.shade(draw, stage, mesh, numbers, count, sink.vertices(), shaded);
    clipper.begin(draw.setting(), stage.layout(), sink.vertices());
    if (assembly.size() == 1) {
      points(count, sink);
    } else if (assembly.size() == 2) {
      lines(count, assembly.step(), from == 0, sink);
    } else {
      polygons.begin(rasterizer, sink);
      if (sink.takesOnlyTriangles() && Polygons.areFilled(rasterizer)) {
        triangles(mesh.topology, from, count);
      } else {
        outlines(mesh, from, count);
      }
    }
  }

  private void readNumbers(Mesh mesh, int first, int count) {
    if (numbers.length < count) {
      numbers = new int[count + count / 4];
      shaded = new int[numbers.length];
    }
    Elements elements = mesh.elements;
    int present = Math.min(count, elements.count() - first);
    elements.read(first, present, numbers);
    if (present < count) {
      numbers[present] = elements.get(0); // A loop closes.
    }
    if (mesh.topology == Topology.TRIANGLE_FAN || mesh.topology == Topology.POLYGON) {
      numbers[0] = elements.get(0);
    }
  }

  private void points(int count, PrimitiveSink sink) {
    int[] words = sink.vertices().words;
    for (int i = 0; i < count; i++) {
      if (words[shaded[i] + VertexLayout.OUTSIDE] == 0) {
        sink.point(shaded[i], shaded[i], false, 0);
      }
    }
  }

  private void lines(int count, int step, boolean atStart, PrimitiveSink sink) {
    for (int i = 0; i + 1 < count; i += step) {
      if (step == 2 || (i == 0 && atStart)) {
        sink.restartStipple();
      }
      if (clipper.clipLine(shaded[i], shaded[i + 1])) {
        sink.line(clipper.lineStart(), clipper.lineEnd(), shaded[i + 1], false, 0);
      }
    }
  }

  private void triangles(Topology topology, int first, int count) {
    Assembly assembly = Assembly.of(topology);
    int[] corners = Assembly.trianglesOf(topology);
    int perPrimitive = 4 * (assembly.size() - 2);
    int[] v = shaded;
    for (int i = 0, at = first % 2 * perPrimitive;
        i + assembly.size() <= count;
        i += assembly.step()) {
      for (int end = at + perPrimitive; at < end; at += 4) {
        polygons.triangle(
            v[Math.max(i + corners[at], 0)],
            v[i + corners[at + 1]],
            v[i + corners[at + 2]],
            v[Math.max(i + corners[at + 3], 0)]);
      }
      at &= corners.length - 1;
    }
  }

  /** Keeps quads and polygons whole, as their edges and their one facing matter here. */
  private void outlines(Mesh mesh, int first, int count) {
    Assembly assembly = Assembly.of(mesh.topology);
    int size = mesh.topology == Topology.POLYGON ? count : assembly.size();
    boolean flagged = assembly.size() == assembly.step() || mesh.topology == Topology.POLYGON;
    for (int i = 0; i + size <= count; i += assembly.step()) {
      outline.clear();
      for (int corner = 0; corner < size; corner++) {
        int position =
            switch (mesh.topology) {
              case TRIANGLE_STRIP -> i + (corner < 2 ? corner ^ ((first + i) & 1) : corner);
              case TRIANGLE_FAN -> corner == 0 ? 0 : i + corner;
              case QUAD_STRIP -> i + (corner ^ (corner >> 1));
              default -> i + corner;
            };
        outline.add(shaded[position], !flagged || mesh.startsEdge(numbers[position]));
      }
      polygons.polygon(mesh.topology == Topology.POLYGON ? shaded[0] : shaded[i + size - 1]);
    }
  }
}
