package org.tepui.swrast.geometry;

import static org.tepui.swrast.stage.VertexLayout.HALF;
import static org.tepui.swrast.stage.VertexLayout.POINT_SIZE;
import static org.tepui.swrast.stage.VertexLayout.X;
import static org.tepui.swrast.stage.VertexLayout.Y;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.draw.Setting;
import org.tepui.swrast.stage.Pipeline;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.VertexStage;

/** Sends a draw's primitives into a bundle. Each kind's code is asked for when one turns up. */
final class Recorder implements PrimitiveSink {
  private static final float MAX_POINT_SIZE = 2048;

  private final BundleWriter bundle;
  private final Binner points;
  private final Binner triangles;
  private final LineRecorder lines;
  private @Nullable Setting setting;
  private long evenVaryings;

  /** A bit for each {@link PrimitiveKind} that has turned up. */
  private int begun;

  Recorder(BundleWriter bundle) {
    this.bundle = bundle;
    points = new Binner(bundle, PrimitiveKind.POINT);
    triangles = new Binner(bundle, PrimitiveKind.POLYGON);
    lines = new LineRecorder(bundle);
  }

  void begin(Setting next, Mesh mesh) {
    setting = next;
    evenVaryings = next.pipeline().vertex().evenVaryings(mesh.varyingArrays);
    begun = 0;
    lines.stipple = mesh.stipple;
  }

  void end(Mesh mesh) {
    if (Assembly.isSequential(mesh.topology, setting().state().rasterizer())) {
      mesh.stipple = lines.stipple;
    }
  }

  /** Lets go of the setting, and so of its textures. */
  void release() {
    setting = null;
  }

  @Override
  public Vertices vertices() {
    return bundle.vertices;
  }

  @Override
  public boolean takesOnlyTriangles() {
    return true;
  }

  /** Section 3.3. */
  @Override
  public void point(int vertex, int provoking, boolean back, float depthOffset) {
    if (isFirst(PrimitiveKind.POINT)) {
      points.begin(setting(), pass(PrimitiveKind.POINT));
    }
    Pipeline pipeline = setting().pipeline();
    Rasterizer.Points state = setting().state().rasterizer().points();
    boolean smooth = pipeline.state().isSmooth(PrimitiveKind.POINT);
    boolean aliased = !smooth && !pipeline.state().multisampled();
    boolean inVertex = pipeline.vertex().layout().hasPointSize();
    float size = inVertex ? bundle.vertices.get(vertex, POINT_SIZE) : state.size();
    size = size > state.minSize() ? size : state.minSize();
    size = Math.min(size, Math.min(state.maxSize(), MAX_POINT_SIZE));
    if (aliased) {
      size = Math.max(1, state.sprite() ? size : Math.round(size));
    }
    // An aliased point on a pixel boundary belongs to the pixel after it, as floor() has it.
    int nudge = aliased && !state.sprite() ? 1 : 0;
    int x = bundle.vertices.words[vertex + X] + nudge;
    int y = bundle.vertices.words[vertex + Y] + nudge;
    int half = Math.round(size * HALF) + (smooth ? HALF : 0);
    int record = points.begin(x - half, y - half, x + half, y + half, back);
    if (record >= 0) {
      points.put(record + RecordLayout.WIDTH, size);
      points.put(record + RecordLayout.DEPTH_OFFSET, depthOffset);
      points.finish(record, vertex, vertex, vertex, provoking, (int) size + 2);
    }
  }

  @Override
  public void restartStipple() {
    lines.stipple = 0;
  }

  @Override
  public void line(int start, int end, int provoking, boolean back, float depthOffset) {
    if (isFirst(PrimitiveKind.LINE)) {
      lines.begin(setting(), pass(PrimitiveKind.LINE));
    }
    lines.add(bundle.vertices.words, start, end, provoking, back, depthOffset);
  }

  @Override
  public void triangle(int a, int b, int c, int provoking, boolean back) {
    if (isFirst(PrimitiveKind.POLYGON)) {
      triangles.begin(setting(), pass(PrimitiveKind.POLYGON));
    }
    int[] words = bundle.vertices.words;
    int record =
        triangles.begin(
            Math.min(words[a + X], Math.min(words[b + X], words[c + X])),
            Math.min(words[a + Y], Math.min(words[b + Y], words[c + Y])),
            Math.max(words[a + X], Math.max(words[b + X], words[c + X])),
            Math.max(words[a + Y], Math.max(words[b + Y], words[c + Y])),
            back);
    if (record >= 0) {
      triangles.finish(record, a, b, c, provoking, 0);
    }
  }

  @Override
  public void polygon(Outline outline, int provoking, boolean back) {
    for (int i = 2; i < outline.size(); i++) {
      int a = outline.vertex(0);
      int b = outline.vertex(i - 1);
      int c = outline.vertex(i);
      if (Polygons.area(bundle.vertices.words, a, b, c) != 0) {
        triangle(a, b, c, provoking, back);
      }
    }
  }

  private boolean isFirst(PrimitiveKind kind) {
    if ((begun >> kind.ordinal() & 1) != 0) {
      return false;
    }
    begun |= 1 << kind.ordinal();
    return true;
  }

  private FragmentPass pass(PrimitiveKind kind) {
    return setting().pass(kind, evenVaryings | (vertices().allWAreOne ? VertexStage.W_IS_ONE : 0));
  }

  private Setting setting() {
    return Objects.requireNonNull(setting);
  }
}
