package org.tepui.swrast.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.shader.ir.Slot;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.draw.Setting;
import org.tepui.swrast.stage.StateTable;
import org.tepui.swrast.stage.VertexLayout;
import org.tepui.swrast.stage.VertexStage;

/** Hands primitives back to the state tracker, for feedback, selection and the raster position. */
public final class Tracer implements PrimitiveSink {
  private final Vertices vertices = new Vertices();
  private final Setting setting;
  private final VertexLayout layout;
  private final Consumer<TracedPrimitive> sink;
  private boolean stippleRestarts;

  private Tracer(Setting setting, VertexLayout layout, Consumer<TracedPrimitive> sink) {
    this.setting = setting;
    this.layout = layout;
    this.sink = sink;
  }

  public static void trace(
      Draw draw, Geometry geometry, Assembler assembler, Consumer<TracedPrimitive> sink) {
    int count = Assembly.primitives(geometry.topology(), geometry.count());
    if (count == 0) {
      return;
    }
    VertexStage stage = draw.setting().pipeline().tracingVertex();

    Mesh mesh = new Mesh(geometry, stage, new Arena());
    Tracer tracer = new Tracer(draw.setting(), stage.layout(), sink);
    int stretch = geometry.topology() == Topology.POLYGON ? count : 1024;
    for (int from = 0; from < count; from += Math.min(stretch, count - from)) {
      tracer.vertices.begin(tracer.vertices.words);
      assembler.run(draw, stage, mesh, from, from + Math.min(stretch, count - from), tracer);
    }
  }

  @Override
  public Vertices vertices() {
    return vertices;
  }

  @Override
  public boolean takesOnlyTriangles() {
    return false;
  }

  @Override
  public void point(int vertex, int provoking, boolean back, float depthOffset) {
    report(provoking, back, vertex);
  }

  @Override
  public void restartStipple() {
    stippleRestarts = true;
  }

  @Override
  public void line(int start, int end, int provoking, boolean back, float depthOffset) {
    report(provoking, back, start, end);
    stippleRestarts = false;
  }

  @Override
  public void triangle(int a, int b, int c, int provoking, boolean back) {
    report(provoking, back, a, b, c);
  }

  @Override
  public void polygon(Outline outline, int provoking, boolean back) {
    int[] corners = new int[outline.size()];
    Arrays.setAll(corners, outline::vertex);
    report(provoking, back, corners);
  }

  private void report(int provoking, boolean back, int... corners) {
    List<TracedPrimitive.Vertex> traced = new ArrayList<>();
    for (int corner : corners) {
      traced.add(
          new Corner(corner, setting.state().rasterizer().flatColors() ? provoking : corner, back));
    }
    sink.accept(new TracedPrimitive(traced, stippleRestarts && corners.length == 2));
  }

  private final class Corner implements TracedPrimitive.Vertex {
    private final int vertex;
    private final int colorSource;
    private final boolean back;

    Corner(int vertex, int colorSource, boolean back) {
      this.vertex = vertex;
      this.colorSource = colorSource;
      this.back = back;
    }

    @Override
    public float position(int component) {
      float clip = vertices.get(vertex, VertexLayout.CLIP + component);
      if (component == 3) {
        return clip;
      }
      float normalized = clip / vertices.get(vertex, VertexLayout.CLIP + 3);
      return normalized * setting.stateValue(StateTable.VIEWPORT_SCALE + component)
          + setting.stateValue(StateTable.VIEWPORT_CENTRE + component);
    }

    @Override
    public float varying(Slot slot) {
      if (!layout.varyings().contains(slot)) {
        return 0;
      }
      return slot.kind() == Slot.Kind.COLOR
          ? vertices.get(colorSource, layout.wordOf(slot) + (back ? layout.backDistance() : 0))
          : vertices.get(vertex, layout.wordOf(slot));
    }
  }
}
