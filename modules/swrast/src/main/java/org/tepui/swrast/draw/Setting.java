package org.tepui.swrast.draw;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Texture;
import org.tepui.shader.ir.Expression;
import org.tepui.swrast.kernel.Fuse;
import org.tepui.swrast.stage.Pipeline;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.StateTable;
import org.tepui.swrast.stage.VertexStage;
import org.tepui.swrast.texture.TextureTables;

/**
 * What draws share if they differ only in their vertices and their vertex uniforms: the code, the
 * tables that it reads, and the passes, so that such draws' fragments also share batches. Binding
 * is left to the first worker that needs it, to keep it off the application's thread.
 */
public final class Setting {
  private final DrawState state;
  private final Pipeline pipeline;
  private final Rect scissor;
  private final Rect polygonScissor;
  private final int[][] vertexTables;
  private final int[][] fragmentTables;
  private final AtomicBoolean anyEndless;
  final Fuse fragmentFuse;

  /** Replaced, never changed, so that finding a pass takes no lock. */
  private volatile FragmentPass[] passes = {};

  Setting(
      DrawState state,
      Pipeline pipeline,
      Function<Texture, TextureTables> textures,
      AtomicBoolean anyEndless) {
    this.state = state;
    this.pipeline = pipeline;
    this.anyEndless = anyEndless;
    fragmentFuse = newFuse();
    scissor = state.targets().clip(state.viewport().scissor());
    polygonScissor = scissor.intersect(state.viewport().area());
    int[] stateTable = StateTable.of(state);
    vertexTables = tablesOf(state.vertex(), stateTable, textures);
    fragmentTables = tablesOf(state.fragment(), stateTable, textures);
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

  /** That of its first draw; the vertex uniforms hold for no other. */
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

  /** The pass of one kind of primitive, given its {@link VertexStage#evenVaryings}. */
  public FragmentPass pass(PrimitiveKind kind, long evenVaryings) {
    FragmentPass pass = find(kind, evenVaryings);
    return pass != null ? pass : add(kind, evenVaryings);
  }

  private @Nullable FragmentPass find(PrimitiveKind kind, long evenVaryings) {
    for (FragmentPass pass : passes) {
      if (pass.kind == kind && pass.evenVaryings == evenVaryings) {
        return pass;
      }
    }
    return null;
  }

  private synchronized FragmentPass add(PrimitiveKind kind, long evenVaryings) {
    FragmentPass pass = find(kind, evenVaryings);
    if (pass == null) {
      pass = new FragmentPass(pipeline, kind, evenVaryings, state, fragmentTables, fragmentFuse);
      FragmentPass[] more = Arrays.copyOf(passes, passes.length + 1);
      more[passes.length] = pass;
      passes = more;
    }
    return pass;
  }

  Fuse newFuse() {
    return new Fuse(anyEndless);
  }

  int[][] vertexTables(int[] uniforms) {
    int[][] tables = Arrays.copyOf(vertexTables, vertexTables.length);
    tables[Expression.Fetch.UNIFORMS] = uniforms;
    return tables;
  }
}
