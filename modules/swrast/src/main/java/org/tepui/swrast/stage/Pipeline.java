package org.tepui.swrast.stage;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Slot.Kind;
import org.tepui.swrast.kernel.Cache;

/** All the code for one combination of programs and state. Shared by every renderer. */
public final class Pipeline {
  private static final int CACHED = 512;
  private static final int MAX_VARIANTS = 16;

  /** Soft, as a few very large shaders could fill the heap long after they were deleted. */
  private static volatile SoftReference<@Nullable Cache<PipelineKey, Pipeline>> cache =
      new SoftReference<>(null);

  private final PipelineState state;
  private final Shading polygonShading;
  private final VertexStage vertex;

  /** The latest first. Replaced, never changed, so that finding one takes no lock. */
  private volatile Variant[] variants = {};

  private @Nullable VertexStage tracing;

  private record Variant(PrimitiveKind kind, long evenVaryings, FragmentStages stages) {}

  private Pipeline(PipelineKey key) {
    state = key.state();
    polygonShading = Shading.of(state, PrimitiveKind.POLYGON);
    vertex = compileVertex(state, polygonShading.inputs().keySet());
  }

  public static Pipeline of(DrawState state) {
    PipelineKey key = new PipelineKey(PipelineState.of(state));
    Pipeline found = known().find(key);
    if (found != null) {
      return found;
    }
    // The cache is not held meanwhile, so that the collector can take it to make room.
    Pipeline made = new Pipeline(key);
    return known().keep(key, made);
  }

  private static Cache<PipelineKey, Pipeline> known() {
    Cache<PipelineKey, Pipeline> known = cache.get();
    if (known == null) {
      known = new Cache<>(CACHED);
      cache = new SoftReference<>(known);
    }
    return known;
  }

  /**
   * The state that it was compiled for. Only what selects code holds for every draw that uses it.
   */
  public PipelineState state() {
    return state;
  }

  /** Computes only the varyings that reach a buffer. */
  public VertexStage vertex() {
    return vertex;
  }

  /** Computes every varying that the fragment program reads, whatever the targets. */
  public synchronized VertexStage tracingVertex() {
    if (tracing == null) {
      tracing = compileVertex(state, state.fragment().inputs());
    }
    return tracing;
  }

  /** The stages of one kind of primitive, given its {@link VertexStage#evenVaryings}. */
  public FragmentStages fragment(PrimitiveKind kind, long evenVaryings) {
    FragmentStages stages = find(kind, evenVaryings);
    return stages != null ? stages : compileFragment(kind, evenVaryings);
  }

  private @Nullable FragmentStages find(PrimitiveKind kind, long evenVaryings) {
    for (Variant variant : variants) {
      if (variant.kind == kind && variant.evenVaryings == evenVaryings) {
        return variant.stages;
      }
    }
    return null;
  }

  private synchronized FragmentStages compileFragment(PrimitiveKind kind, long evenVaryings) {
    FragmentStages stages = find(kind, evenVaryings);
    if (stages == null) {
      boolean special = state.isSmooth(kind) || state.isStippled(kind);
      stages =
          FragmentStages.compile(
              state,
              new Interpolation(state, kind, vertex.layout(), evenVaryings),
              special ? Shading.of(state, kind) : polygonShading);
      Variant[] more = new Variant[Math.min(variants.length + 1, MAX_VARIANTS)];
      more[0] = new Variant(kind, evenVaryings, stages);
      System.arraycopy(variants, 0, more, 1, more.length - 1);
      variants = more;
    }
    return stages;
  }

  private static VertexStage compileVertex(PipelineState state, Iterable<Port> fragmentInputs) {
    List<Slot> varyings = new ArrayList<>();
    for (Kind kind : List.of(Kind.COLOR, Kind.TEX_COORD, Kind.FOG_COORD, Kind.VARYING)) {
      for (Port port : fragmentInputs) {
        if (port instanceof Slot slot && slot.kind() == kind) {
          varyings.add(slot);
        }
      }
    }
    boolean pointSize =
        state.rasterizer().points().programSize()
            && state.vertex().outputs().containsKey(Kind.POINT_SIZE.at(0));
    VertexLayout layout =
        new VertexLayout(
            pointSize, state.clipPlanes(), varyings, state.rasterizer().twoSidedColors());
    return VertexStage.compile(state.vertex(), state.vertexTextures(), layout);
  }
}
