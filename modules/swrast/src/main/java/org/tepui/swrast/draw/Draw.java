package org.tepui.swrast.draw;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Texture;
import org.tepui.shader.ir.Expression;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.stage.Pipeline;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.StateTable;
import org.tepui.swrast.stage.VertexStage;
import org.tepui.swrast.texture.TextureTables;

/**
 * The state of a draw, made ready for the workers. Binding is left to the first worker that needs
 * it, to keep it off the application's thread.
 */
public final class Draw {
  private final DrawState state;
  private final Pipeline pipeline;
  private final Rect scissor;
  private final Rect polygonScissor;
  private final int[][] vertexTables;
  private final Fragments fragments;
  private volatile Kernel.@Nullable Bound vertexKernel;

  /** The fragment side, which consecutive draws share if they can: then so do their batches. */
  private record Fragments(int[][] tables, @Nullable FragmentPass[] passes) {}

  /**
   * Prepares a draw.
   *
   * @param previous the draw before it, if the textures' tables have not changed since
   */
  public Draw(DrawState state, @Nullable Draw previous, Function<Texture, TextureTables> textures) {
    this.state = state;
    pipeline =
        previous != null && previous.hasCodeFor(state) ? previous.pipeline : Pipeline.of(state);
    scissor = state.targets().clip(state.viewport().scissor());
    polygonScissor = scissor.intersect(state.viewport().area());
    int[] stateTable = StateTable.of(state);
    vertexTables = tablesOf(state.vertex(), stateTable, textures);
    if (previous != null && previous.pipeline == pipeline && previous.hasFragmentsFor(state)) {
      fragments = previous.fragments;
    } else {
      int[][] tables = tablesOf(state.fragment(), stateTable, textures);
      fragments = new Fragments(tables, new FragmentPass[PrimitiveKind.values().length]);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A short cut; equal copies only take the longer way.
  private boolean hasCodeFor(DrawState next) {
    return state.vertex().program() == next.vertex().program()
        && state.vertex().textures() == next.vertex().textures()
        && state.viewport() == next.viewport()
        && state.rasterizer() == next.rasterizer()
        && state.fragment().program() == next.fragment().program()
        && state.fragment().textures() == next.fragment().textures()
        && state.tests() == next.tests()
        && state.blend() == next.blend()
        && state.targets() == next.targets()
        && state.counter() == next.counter();
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private boolean hasFragmentsFor(DrawState next) {
    return state.rasterizer() == next.rasterizer()
        && Arrays.equals(state.fragment().uniforms(), next.fragment().uniforms())
        && state.fragment().textures() == next.fragment().textures()
        && state.values() == next.values()
        && state.counter() == next.counter();
  }

  private static int[][] tablesOf(
      Shader shader, int[] stateTable, Function<Texture, TextureTables> textures) {
    int[][] tables = new int[TextureTables.count(shader.textures().size())][];
    tables[Expression.Fetch.UNIFORMS] = shader.uniforms();
    tables[StateTable.TABLE] = stateTable;
    for (int i = 0; i < shader.textures().size(); i++) {
      textures.apply(shader.textures().get(i)).place(i, tables);
    }
    return tables;
  }

  public DrawState state() {
    return state;
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  /**
   * Wide points and lines may reach past the viewport. Polygons are cut to it here, not clipped.
   */
  public Rect scissor(PrimitiveKind kind) {
    return kind == PrimitiveKind.POLYGON ? polygonScissor : scissor;
  }

  /** A float of the {@link StateTable}. */
  public float stateValue(int word) {
    return Float.intBitsToFloat(vertexTables[StateTable.TABLE][word]);
  }

  public Kernel.Bound vertexKernel() {
    Kernel.Bound bound = vertexKernel;
    return bound != null ? bound : bindVertexKernel();
  }

  private synchronized Kernel.Bound bindVertexKernel() {
    if (vertexKernel == null) {
      vertexKernel = bind(pipeline.vertex());
    }
    return vertexKernel;
  }

  public Kernel.Bound bind(VertexStage stage) {
    return stage.kernel().bind(vertexTables);
  }

  public FragmentPass pass(PrimitiveKind kind) {
    synchronized (fragments) {
      FragmentPass pass = fragments.passes[kind.ordinal()];
      if (pass == null) {
        pass = new FragmentPass(pipeline, kind, state, fragments.tables);
        fragments.passes[kind.ordinal()] = pass;
      }
      return pass;
    }
  }

  /** Whether a shader's loops were cut short. Only when no worker is running. */
  public boolean wasEndless() {
    Kernel.Bound vertex = vertexKernel;
    boolean endless = vertex != null && vertex.isEndless();
    for (FragmentPass pass : fragments.passes) {
      endless |= pass != null && pass.wasEndless();
    }
    return endless;
  }
}
