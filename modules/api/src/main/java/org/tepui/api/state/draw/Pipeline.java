package org.tepui.api.state.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.fragment.FragmentOps;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Witness;
import org.tepui.api.state.frame.WitnessedRenderer;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Value;

/**
 * Turns GL state into a {@link DrawState} when a draw needs it, and hands draws to the renderer.
 */
public final class Pipeline {
  private static final Targets NO_TARGETS =
      new Targets(Device.MAX_SIZE, Device.MAX_SIZE, 1, List.of(), null, null);

  private final WitnessedRenderer renderer;
  private final FragmentOps ops;
  private final Stages stages;
  private final FixedVertex fixedVertex;
  private final RasterStage raster;
  private final ConstantArrays constants;
  private final Ports.Cache vertexPorts = new Ports.Cache();
  private final Ports.Cache fragmentPorts = new Ports.Cache();
  private @Nullable DrawState last;

  public Pipeline(Frame frame, VertexState vertex, FragmentOps ops, Stages stages) {
    this.renderer = frame.renderer();
    this.ops = ops;
    this.stages = stages;
    fixedVertex = new FixedVertex(vertex);
    raster = new RasterStage(frame, vertex, ops.scissor(), stages.fixedFragment());
    constants = new ConstantArrays(vertex.current());
  }

  /**
   * The state for drawing now. Throws the error that a drawing command raises if it cannot draw.
   *
   * @param supplied the attributes that each vertex has a value for
   */
  public DrawState state(long supplied) {
    Targets targets = targets();
    return build(supplied, diverts() ? Traced.SHADER : fragmentShader(), targets);
  }

  /** The state for a pixel rectangle, which replaces the parts ahead of the fragment stage. */
  public DrawState fragmentState() {
    return build(0, fragmentShader(), targets());
  }

  /** Throws the error that a drawing command raises if it cannot draw. */
  public void requireDrawable() {
    stages.framebuffer().targets();
    stages.program().vertex();
  }

  public boolean hasVertexShader() {
    return stages.program().vertex() != null;
  }

  /** Whether primitives go to selection or feedback. */
  public boolean diverts() {
    return stages.renderMode().diverts();
  }

  /** Who is to be told of the draws that come next, if anyone. */
  public @Nullable Witness witness() {
    Witness witness = renderer.witness();
    return witness == null || diverts() ? null : witness;
  }

  /** The attributes that a draw with this state reads. */
  public long attributesRead(DrawState state) {
    long read = vertexPorts.of(state.vertex().program()).attributes();
    return outlines(state.rasterizer()) ? read | 1L << Attributes.EDGE_FLAG : read;
  }

  /** Whether some polygons are drawn as their edges or their corners. */
  public static boolean outlines(Rasterizer rasterizer) {
    return outlines(rasterizer.polygons().front()) || outlines(rasterizer.polygons().back());
  }

  private static boolean outlines(Rasterizer.Face face) {
    return face.mode() == Rasterizer.Mode.LINE || face.mode() == Rasterizer.Mode.POINT;
  }

  /**
   * Draws, selects or feeds back.
   *
   * @param supplied by attribute; where one is null, every vertex has the current value
   */
  public void draw(
      DrawState state,
      Topology topology,
      @Nullable VertexArray[] supplied,
      Geometry.@Nullable Indices indices,
      int first,
      int count) {
    Geometry geometry = geometry(state, topology, supplied, indices, first, count);
    if (diverts()) {
      renderer.trace(state, geometry, stages.renderMode()::primitive);
    } else {
      renderer.draw(state, geometry);
    }
  }

  /** Sends one vertex down the pipeline as a point. Returns false if it is clipped. */
  boolean trace(float[] position, Consumer<TracedPrimitive.Vertex> sink) {
    @Nullable VertexArray[] supplied = new VertexArray[Attributes.COUNT];
    supplied[Attributes.POSITION] = FloatArrays.constant(position, 0);
    DrawState state = build(0, Traced.SHADER, NO_TARGETS);
    boolean[] survived = {false};
    renderer.trace(
        state,
        geometry(state, Topology.POINTS, supplied, null, 0, 1),
        point -> {
          survived[0] = true;
          sink.accept(point.vertices().get(0));
        });
    return survived[0];
  }

  private Targets targets() {
    Targets targets = stages.framebuffer().targets();
    ops.checkStencil(targets);
    return targets;
  }

  private Shader fragmentShader() {
    Shader shader = stages.program().fragment();
    return shader != null ? shader : stages.fixedFragment().shader();
  }

  private DrawState build(long supplied, Shader fragment, Targets targets) {
    Shader programmed = stages.program().vertex();
    Shader vertex =
        programmed != null
            ? programmed
            : fixedVertex.shader(
                fragmentPorts.of(fragment.program()).varyings(),
                supplied & Attributes.MATERIALS,
                stages.fixedFragment().usesFogCoord());
    ops.prepare(targets);
    var state =
        new DrawState(
            vertex,
            raster.viewport(vertexPorts.of(vertex.program()).writesClipVertex()),
            raster.rasterizer(programmed != null, ops.multisampled()),
            fragment,
            ops.tests(),
            ops.blend(),
            ops.values(),
            targets,
            stages.occlusion().counter());
    last = last != null && hasSameParts(last, state) ? last : state;
    return last;
  }

  @SuppressWarnings("ReferenceEquality") // The renderer's cheap case is identity.
  private static boolean hasSameParts(DrawState a, DrawState b) {
    return a.vertex() == b.vertex()
        && a.viewport() == b.viewport()
        && a.rasterizer() == b.rasterizer()
        && a.fragment() == b.fragment()
        && a.tests() == b.tests()
        && a.blend() == b.blend()
        && a.values() == b.values()
        && a.targets() == b.targets()
        && a.counter() == b.counter();
  }

  private Geometry geometry(
      DrawState state,
      Topology topology,
      @Nullable VertexArray[] supplied,
      Geometry.@Nullable Indices indices,
      int first,
      int count) {
    long read = vertexPorts.of(state.vertex().program()).attributes();
    // Not reused: storing new objects in an old array costs the collector more than a new one.
    @Nullable VertexArray[] arrays = new VertexArray[Long.SIZE - Long.numberOfLeadingZeros(read)];
    for (long left = read; left != 0; left &= left - 1) {
      int attribute = Long.numberOfTrailingZeros(left);
      arrays[attribute] = source(supplied, attribute);
    }
    VertexArray edgeFlags =
        outlines(state.rasterizer()) ? source(supplied, Attributes.EDGE_FLAG) : null;
    return new Geometry(topology, Arrays.asList(arrays), edgeFlags, indices, first, count);
  }

  private VertexArray source(@Nullable VertexArray[] supplied, int attribute) {
    VertexArray array = supplied[attribute];
    return array != null ? array : constants.get(attribute);
  }

  /**
   * A fragment stage that reads every fixed-function varying, so that traced vertices have them.
   */
  private static final class Traced {
    static final Shader SHADER = new Shader(program(), new int[0], List.of());

    private static Program program() {
      Builder builder = new Builder();
      Value sum = builder.input(Slot.Kind.FOG_COORD.at(0));
      for (int i = 0; i < 4 * 2; i++) {
        sum = sum.add(builder.input(Slot.Kind.COLOR.at(i)));
      }
      for (int i = 0; i < 4 * Limits.TEXTURE_COORDS; i++) {
        sum = sum.add(builder.input(Slot.Kind.TEX_COORD.at(i)));
      }
      builder.output(Slot.Kind.FRAG_COLOR.at(0), sum);
      return builder.build();
    }
  }
}
