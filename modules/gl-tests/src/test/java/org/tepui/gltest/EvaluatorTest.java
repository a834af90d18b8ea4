package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tepui.GL.*;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest extends FeedbackFixture {
  /** The parabola x = 16 t, y = 32 t (1 - t), with a spare value after each point. */
  private static final float[] ARCH = {0, 0, 0, 99, 8, 16, 0, 99, 16, 0, 0, 99};

  /** The square x = 16 s, y = 16 t, with u running fastest. */
  private static final float[] SQUARE = {0, 0, 0, 16, 0, 0, 0, 16, 0, 16, 16, 0};

  @Test
  void curveIsTheBernsteinPolynomialOverItsDomain() {
    gl.glMap1f(GL_MAP1_VERTEX_3, 2, 6, 4, 3, ARCH);
    Runnable drawing = between(GL_POINTS, () -> gl.glEvalCoord1f(3));
    assertThat(feedback(GL_2D, drawing)).as("while disabled").isEmpty();
    gl.glEnable(GL_MAP1_VERTEX_3);
    assertFeedback(GL_2D, drawing, point(4, 6));
  }

  @Test
  void mapWithMoreComponentsWinsAndMayBeRational() {
    gl.glMap1f(GL_MAP1_VERTEX_3, 0, 1, 4, 3, ARCH);
    // A quarter of the circle of radius 10: (1 - t^2, 2 t) / (1 + t^2).
    gl.glMap1d(GL_MAP1_VERTEX_4, 0, 1, 4, 3, new double[] {10, 0, 0, 1, 10, 10, 0, 1, 0, 20, 0, 2});
    gl.glEnable(GL_MAP1_VERTEX_3);
    gl.glEnable(GL_MAP1_VERTEX_4);
    assertFeedback(GL_2D, between(GL_POINTS, () -> gl.glEvalCoord1d(0.5)), point(6, 8));
  }

  @Test
  void evaluatedAttributesReachTheVertex() {
    mapSquare();
    gl.glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 8, 1, new float[] {0, 0, 1, 1, 1, 0, 0, 1});
    gl.glMap2f(GL_MAP2_TEXTURE_COORD_1, 0, 1, 1, 1, 0, 1, 1, 2, new float[] {10, 20});
    gl.glEnable(GL_MAP2_COLOR_4);
    gl.glEnable(GL_MAP2_TEXTURE_COORD_1);
    assertFeedback(
        GL_3D_COLOR_TEXTURE,
        between(GL_POINTS, () -> gl.glEvalCoord2f(0.25f, 0.5f)),
        new float[] {GL_POINT_TOKEN, 4, 8, 0.5f, 0.25f, 0, 0.75f, 1, 15, 0, 0, 1});
  }

  @Test
  @TepuiOnly("llvmpipe zeroes the current colour here, which section 5.1 says must not change")
  void colourMapShadesAMeshAndLeavesTheCurrentColour() {
    mapSquare();
    gl.glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 8, 1, new float[] {0, 0, 1, 1, 1, 0, 0, 1});
    gl.glEnable(GL_MAP2_COLOR_4);
    gl.glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    // The centre of column 3 is 3.5 / 16 of the way from blue to red.
    assertPixel(3, 8, 0x3800C7FF, 1);
    between(GL_POINTS, () -> gl.glEvalCoord2f(0.5f, 0.5f)).run();
    assertThat(getFloats(GL_CURRENT_COLOR, 4)).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "4, 1", "4, -2"})
  void automaticNormalIsTheUnitCrossProductOfTheTangents(int components, float w) {
    // A plane that rises 3 in z for 4 in x, whose normal is (-0.6, 0, 0.8).
    float[] slope = {0, 0, 0, 1, 1, 0, 0.75f, 1, 0, 1, 0, 1, 1, 1, 0.75f, 1};
    for (int i = 0; i < 4; i++) {
      slope[4 + i] *= w * w;
    }
    int target = components == 3 ? GL_MAP2_VERTEX_3 : GL_MAP2_VERTEX_4;
    gl.glMap2f(target, 0, 1, 4, 2, 0, 1, 8, 2, slope);
    gl.glEnable(target);
    gl.glEnable(GL_MAP2_NORMAL);
    gl.glEnable(GL_AUTO_NORMAL);
    gl.glEnable(GL_LIGHTING);
    gl.glEnable(GL_LIGHT0);
    gl.glMaterialfv(GL_FRONT, GL_AMBIENT, new float[4]);
    gl.glMaterialfv(GL_FRONT, GL_DIFFUSE, new float[] {1, 1, 1, 1});
    float[] lit = feedback(GL_3D_COLOR, between(GL_POINTS, () -> gl.glEvalCoord2f(0.3f, 0.6f)));
    assertThat(lit[4]).isCloseTo(0.8f, within(2e-3f));
  }

  @Test
  void curveMeshFollowsTheGrid() {
    gl.glMap1f(GL_MAP1_VERTEX_3, 0, 1, 4, 3, ARCH);
    gl.glEnable(GL_MAP1_VERTEX_3);
    gl.glMapGrid1f(4, 1, 0);
    assertFeedback(GL_2D, () -> gl.glEvalMesh1(GL_POINT, 1, 2), rows(point(12, 6), point(8, 8)));
    assertFeedback(
        GL_2D, () -> gl.glEvalMesh1(GL_LINE, 1, 3), rows(line(12, 6, 8, 8), line(8, 8, 4, 6)));
    assertFeedback(GL_2D, between(GL_POINTS, () -> gl.glEvalPoint1(3)), point(4, 6));
    assertThat(feedback(GL_2D, () -> gl.glEvalMesh1(GL_POINT, 2, 1))).isEmpty();
  }

  @Test
  void surfaceMeshGivesPointsByRowsAndLinesByRowsThenColumns() {
    mapSquare();
    gl.glMapGrid2f(4, 0, 1, 8, 0, 1);
    assertFeedback(
        GL_2D,
        () -> gl.glEvalMesh2(GL_POINT, 1, 2, 1, 2),
        rows(point(4, 2), point(8, 2), point(4, 4), point(8, 4)));
    assertFeedback(
        GL_2D,
        () -> gl.glEvalMesh2(GL_LINE, 1, 2, 1, 2),
        rows(line(4, 2, 8, 2), line(4, 4, 8, 4), line(4, 2, 4, 4), line(8, 2, 8, 4)));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 5", "200, 150", "5000, 2", "2, 5000"})
  void filledMeshCoversEachPixelOnceAndWindsClockwise(int columns, int rows) {
    mapSquare();
    gl.glMapGrid2f(columns, 0, 1, rows, 0, 1);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_ONE, GL_ONE);
    gl.glEnable(GL_CULL_FACE);
    gl.glCullFace(GL_FRONT);
    color(0x20202020);
    gl.glEvalMesh2(GL_FILL, 0, columns, 0, rows);
    assertThat(pixels()).containsOnly(0x20202020);
  }

  @Test
  @TepuiOnly("llvmpipe fills a mesh with strips of triangles, where the specification has quads")
  void filledMeshIsTheQuadStripsThatItStandsFor() {
    mapSquare();
    float[] corners = {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1};
    gl.glMap2f(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 8, 2, corners);
    gl.glEnable(GL_MAP2_COLOR_4);
    gl.glMapGrid2f(3, 0.1f, 0.9f, 2, 0.1f, 0.9f);
    gl.glShadeModel(GL_FLAT);
    for (int mode : new int[] {GL_FILL, GL_LINE}) {
      gl.glPolygonMode(GL_FRONT_AND_BACK, mode);
      gl.glClear(GL_COLOR_BUFFER_BIT);
      gl.glEvalMesh2(GL_FILL, 0, 3, 0, 2);
      int[] mesh = pixels();
      gl.glClear(GL_COLOR_BUFFER_BIT);
      for (int row = 0; row < 2; row++) {
        gl.glBegin(GL_QUAD_STRIP);
        for (int i = 0; i < 8; i++) {
          gl.glEvalPoint2(i / 2, row + i % 2);
        }
        gl.glEnd();
      }
      assertThat(mesh).isEqualTo(pixels());
      assertThat(Arrays.stream(mesh).distinct()).hasSize(7);
    }
  }

  @Test
  void mapsReadBackPackedWithVRunningFastest() {
    assertThat(map(GL_MAP1_COLOR_4, GL_COEFF, 4)).containsOnly(1);
    assertThat(map(GL_MAP2_NORMAL, GL_COEFF, 3)).containsExactly(0, 0, 1);
    assertThat(map(GL_MAP1_INDEX, GL_DOMAIN, 2)).containsExactly(0, 1);
    gl.glMap2d(GL_MAP2_INDEX, 1, 2, 1, 2, 3, 4, 2, 3, new double[] {1, 2, 3, 4, 5, 6.6});
    assertThat(map(GL_MAP2_INDEX, GL_ORDER, 2)).containsExactly(2, 3);
    assertThat(map(GL_MAP2_INDEX, GL_DOMAIN, 4)).containsExactly(1, 2, 3, 4);
    int[] rounded = new int[6];
    gl.glGetMapiv(GL_MAP2_INDEX, GL_COEFF, rounded);
    assertThat(rounded).containsExactly(1, 3, 5, 2, 4, 7);
  }

  @Test
  void attributeStackRestoresGridsAndEnables() {
    gl.glMapGrid2f(3, 1, 2, 4, 5, 6);
    gl.glPushAttrib(GL_EVAL_BIT);
    gl.glMapGrid2f(9, 0, 1, 9, 0, 1);
    gl.glEnable(GL_AUTO_NORMAL);
    gl.glEnable(GL_MAP1_NORMAL);
    gl.glPopAttrib();
    assertThat(getInts(GL_MAP2_GRID_SEGMENTS, 2)).containsExactly(3, 4);
    assertThat(getFloats(GL_MAP2_GRID_DOMAIN, 4)).containsExactly(1, 2, 5, 6);
    assertThat(gl.glIsEnabled(GL_AUTO_NORMAL) || gl.glIsEnabled(GL_MAP1_NORMAL)).isFalse();
  }

  @Test
  void displayListKeepsItsOwnControlPoints() {
    float[] points = ARCH.clone();
    gl.glNewList(1, GL_COMPILE);
    gl.glMap1f(GL_MAP1_VERTEX_3, 0, 1, 4, 3, points);
    between(GL_POINTS, () -> gl.glEvalCoord1f(0.5f)).run();
    gl.glEndList();
    Arrays.fill(points, 0);
    gl.glEnable(GL_MAP1_VERTEX_3);
    assertFeedback(GL_2D, () -> gl.glCallList(1), point(8, 8));
  }

  @Test
  void misuseIsRefused() {
    float[] room = new float[400];
    int tooHigh = getInt(GL_MAX_EVAL_ORDER) + 1;
    assertError(GL_INVALID_ENUM, () -> gl.glMap1f(GL_TEXTURE_2D, 0, 1, 4, 2, room));
    assertError(GL_INVALID_VALUE, () -> gl.glMap1f(GL_MAP1_NORMAL, 1, 1, 3, 2, room));
    assertError(GL_INVALID_VALUE, () -> gl.glMap1f(GL_MAP1_NORMAL, 0, 1, 2, 2, room));
    assertError(GL_INVALID_VALUE, () -> gl.glMap1f(GL_MAP1_NORMAL, 0, 1, 3, 0, room));
    assertError(GL_INVALID_VALUE, () -> gl.glMap1f(GL_MAP1_NORMAL, 0, 1, 3, tooHigh, room));
    assertError(GL_INVALID_VALUE, () -> gl.glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 2, 0, 1, 2, 2, room));
    assertError(GL_INVALID_VALUE, () -> gl.glMapGrid1f(0, 0, 1));
    assertError(GL_INVALID_VALUE, () -> gl.glMapGrid2f(1, 0, 1, -1, 0, 1));
    assertError(GL_INVALID_ENUM, () -> gl.glEvalMesh1(GL_FILL, 0, 1));
    assertError(GL_INVALID_ENUM, () -> gl.glEvalMesh2(GL_QUADS, 0, 1, 0, 1));
    assertError(GL_INVALID_ENUM, () -> map(GL_MAP1_NORMAL, GL_AUTO_NORMAL, 4));
    gl.glActiveTexture(GL_TEXTURE1);
    assertError(GL_INVALID_OPERATION, () -> gl.glMap1f(GL_MAP1_NORMAL, 0, 1, 3, 2, room));
    assertThat(map(GL_MAP1_NORMAL, GL_ORDER, 1)).containsExactly(1);
  }

  private void mapSquare() {
    gl.glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, SQUARE);
    gl.glEnable(GL_MAP2_VERTEX_3);
  }

  private float[] map(int target, int query, int count) {
    float[] values = new float[count];
    gl.glGetMapfv(target, query, values);
    return values;
  }
}
