package org.tepui.api.state.eval;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Topology;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.vertex.VertexSink;

/** The commands that evaluate the enabled maps: at a coordinate, a grid point or a whole mesh. */
public final class Evaluators {
  private static final int U = 0;
  private static final int V = 1;

  /** The points of one mesh. Four integers could otherwise ask for years of work. */
  private static final int MAX_MESH = 1 << 22;

  private static final Choices<Topology> CURVE_MODES =
      Choices.<Topology>none().with(GL_POINT, Topology.POINTS).with(GL_LINE, Topology.LINE_STRIP);
  private static final Choices<Topology> SURFACE_MODES =
      CURVE_MODES.with(GL_FILL, Topology.QUAD_STRIP);

  private final Profile profile;
  private final Maps maps;
  private final float[] current;
  private final VertexSink immediate;
  private final FilledMeshes filled;
  private final Cell.Flag autoNormal;
  private final Grid curveGrid;
  private final Grid surfaceGrid;
  private final Lattice lattice = new Lattice();
  private final Vertices vertices = new Vertices();
  private final float[] saved = new float[4 * Vertices.CHANNELS];

  public Evaluators(
      Frame frame, Maps maps, CurrentValues current, VertexSink immediate, Pipeline pipeline) {
    this.maps = maps;
    this.current = current.all();
    this.immediate = immediate;
    profile = frame.profile();
    filled = new FilledMeshes(pipeline);
    Group group = frame.registry().group(GL_EVAL_BIT);
    autoNormal = group.capability(GL_AUTO_NORMAL, false);
    curveGrid =
        new Grid(group.ints(GL_MAP1_GRID_SEGMENTS, 1), group.floats(GL_MAP1_GRID_DOMAIN, 0, 1));
    surfaceGrid =
        new Grid(
            group.ints(GL_MAP2_GRID_SEGMENTS, 1, 1), group.floats(GL_MAP2_GRID_DOMAIN, 0, 1, 0, 1));
  }

  public void glMapGrid1f(int un, float u1, float u2) {
    curveGrid.set(new int[] {un}, u1, u2);
  }

  public void glMapGrid2f(int un, float u1, float u2, int vn, float v1, float v2) {
    surfaceGrid.set(new int[] {un, vn}, u1, u2, v1, v2);
  }

  public void glEvalCoord1f(float u) {
    lattice.setPoint(u, 0);
    if (vertices.evaluate(maps.curves(), false, lattice)) {
      emit();
    }
  }

  public void glEvalCoord2f(float u, float v) {
    lattice.setPoint(u, v);
    if (vertices.evaluate(maps.surfaces(), autoNormal.isOn(), lattice)) {
      emit();
    }
  }

  public void glEvalPoint1(int i) {
    glEvalCoord1f(curveGrid.coordinate(U, i));
  }

  public void glEvalPoint2(int i, int j) {
    glEvalCoord2f(surfaceGrid.coordinate(U, i), surfaceGrid.coordinate(V, j));
  }

  public void glEvalMesh1(int mode, int i1, int i2) {
    Topology topology = CURVE_MODES.decode(profile, "mode", mode);
    checkSize(i1, i2, 0, 0);
    immediate.begin(topology);
    for (long i = i1; i <= i2; i++) {
      glEvalPoint1((int) i);
    }
    immediate.end();
  }

  public void glEvalMesh2(int mode, int i1, int i2, int j1, int j2) {
    Topology topology = SURFACE_MODES.decode(profile, "mode", mode);
    checkSize(i1, i2, j1, j2);
    if (topology == Topology.QUAD_STRIP) {
      fill(i1, i2, j1, j2);
      return;
    }
    for (long j = j1; j <= j2; j++) {
      run(topology, i1, i2, j, j);
    }
    for (long i = i1; i <= i2 && topology == Topology.LINE_STRIP; i++) {
      run(topology, i, i, j1, j2);
    }
  }

  /** An empty range counts as one, because the other is still walked. */
  private static void checkSize(long i1, long i2, long j1, long j2) {
    long columns = Math.max(i2 - i1 + 1, 1);
    long rows = Math.max(j2 - j1 + 1, 1);
    if (columns > MAX_MESH / rows) {
      throw GlError.outOfMemory(
          "the mesh has " + columns + "x" + rows + " points; the limit is " + MAX_MESH + " in all");
    }
  }

  /** Draws part of one row or one column of the grid. */
  private void run(Topology topology, long i1, long i2, long j1, long j2) {
    immediate.begin(topology);
    for (long j = j1; j <= j2; j++) {
      for (long i = i1; i <= i2; i++) {
        glEvalPoint2((int) i, (int) j);
      }
    }
    immediate.end();
  }

  /**
   * Draws in pieces of bounded size. A piece has whole rows or one row, so quads keep their order.
   */
  private void fill(long i1, long i2, long j1, long j2) {
    if (i2 <= i1) {
      return;
    }
    long width = Math.min(i2 - i1, FilledMeshes.MAX_VERTICES / 2 - 1);
    long height = FilledMeshes.MAX_VERTICES / (width + 1) - 1;
    for (long j = j1; j < j2; j += height) {
      for (long i = i1; i < i2; i += width) {
        int columns = (int) Math.min(width, i2 - i) + 1;
        int rows = (int) Math.min(height, j2 - j) + 1;
        lattice.setGrid(surfaceGrid, i, columns, j, rows);
        if (vertices.evaluate(maps.surfaces(), autoNormal.isOn(), lattice)) {
          filled.draw(vertices, columns, rows);
        }
      }
    }
  }

  /** Issues the one evaluated vertex, and leaves the current values as they were. */
  private void emit() {
    for (int channel = 0; channel < Vertices.CHANNELS; channel++) {
      int components = vertices.components(channel);
      if (components > 0) {
        int attribute = Vertices.attribute(channel);
        float[] value = vertices.values(channel);
        System.arraycopy(current, 4 * attribute, saved, 4 * channel, 4);
        immediate.attribute(attribute, value[0], value[1], value[2], components < 4 ? 1 : value[3]);
      }
    }
    for (int channel = 0, at = 0; channel < Vertices.POSITION; channel++, at += 4) {
      if (vertices.components(channel) > 0) {
        immediate.attribute(
            Vertices.attribute(channel), saved[at], saved[at + 1], saved[at + 2], saved[at + 3]);
      }
    }
  }
}
