package org.tepui.swrast.raster;

import static java.lang.Float.intBitsToFloat;
import static org.tepui.swrast.stage.VertexLayout.HALF;
import static org.tepui.swrast.stage.VertexLayout.INVERSE_W;
import static org.tepui.swrast.stage.VertexLayout.PIXEL;
import static org.tepui.swrast.stage.VertexLayout.Z;

import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.geometry.Polygons;
import org.tepui.swrast.geometry.RecordLayout;
import org.tepui.swrast.stage.PrimitiveKind;
import org.tepui.swrast.stage.PrimitiveLayout;

/** Works out the edges and planes of a record's primitive, for the tile in hand. */
final class Setup {
  private Setup() {}

  /** Section 3.5.1. */
  static void triangle(
      int[] records, int record, int[] vertices, FragmentPass pass, Primitives to) {
    int a = records[record + RecordLayout.VERTICES];
    int b = records[record + RecordLayout.VERTICES + 1];
    int c = records[record + RecordLayout.VERTICES + 2];
    int x = to.x(vertices, a);
    int y = to.y(vertices, a);
    int bx = to.x(vertices, b) - x;
    int by = to.y(vertices, b) - y;
    int cx = to.x(vertices, c) - x;
    int cy = to.y(vertices, c) - y;
    long area = (long) bx * cy - (long) cx * by;
    int turn = (int) (area >> 63) | 1;
    to.edge(0, -by * turn, bx * turn, x, y, 0);
    to.edge(1, cy * turn, -cx * turn, x, y, 0);
    to.edge(2, (by - cy) * turn, (cx - bx) * turn, x, y, area * turn);

    // The slopes, for each pixel, of the weights of b and c. Doubles, as slivers cancel badly.
    double scale = PIXEL / (double) area;
    double bInX = cy * scale;
    double bInY = -cx * scale;
    double cInX = -by * scale;
    double cInY = bx * scale;
    if (pass.parts.depth()) {
      double z = intBitsToFloat(vertices[a + Z]);
      double zb = intBitsToFloat(vertices[b + Z]) - z;
      double zc = intBitsToFloat(vertices[c + Z]) - z;
      double slopeX = zb * bInX + zc * cInX;
      double slopeY = zb * bInY + zc * cInY;
      if (pass.offsetFaces != 0
          && (pass.offsetFaces >> (records[record + RecordLayout.FLAGS] >>> 31) & 1) != 0) {
        z += Polygons.depthOffset(pass.polygons, slopeX, slopeY);
      }
      to.depth(z, slopeX, slopeY, x, y);
    }
    if (pass.parts.weights()) {
      float wa = intBitsToFloat(vertices[a + INVERSE_W]);
      double wb = intBitsToFloat(vertices[b + INVERSE_W]);
      double wc = intBitsToFloat(vertices[c + INVERSE_W]);
      to.vertices(records, record, x, y);
      to.plane(
          PrimitiveLayout.INVERSE_W_PLANE,
          wa,
          (float) ((wb - wa) * bInX + (wc - wa) * cInX),
          (float) ((wb - wa) * bInY + (wc - wa) * cInY));
      to.put(PrimitiveLayout.WEIGHT_SLOPES, (float) (bInX * wb));
      to.put(PrimitiveLayout.WEIGHT_SLOPES + 1, (float) (bInY * wb));
      to.put(PrimitiveLayout.WEIGHT_SLOPES + 2, (float) (cInX * wc));
      to.put(PrimitiveLayout.WEIGHT_SLOPES + 3, (float) (cInY * wc));
    }
  }

  /** Section 3.4. The bounds end an aliased line; a smooth one has half a pixel more to fade in. */
  static void line(int[] records, int record, int[] vertices, FragmentPass pass, Primitives to) {
    int start = records[record + RecordLayout.VERTICES];
    int end = records[record + RecordLayout.VERTICES + 1];
    int x = to.x(vertices, start);
    int y = to.y(vertices, start);
    int dx = to.x(vertices, end) - x;
    int dy = to.y(vertices, end) - y;
    float width = intBitsToFloat(records[record + RecordLayout.WIDTH]);
    double squared = (double) dx * dx + (double) dy * dy;
    boolean rectangular = pass.state.hasRectangularLines();
    long margin = ((long) width) * HALF * Math.max(Math.abs(dx), Math.abs(dy));
    if (rectangular) {
      double length = Math.sqrt(squared);
      int fringe = pass.state.isSmooth(PrimitiveKind.LINE) ? HALF : 0;
      margin = Math.round((width * HALF + fringe) * length);
      to.edge(2, dx, dy, x, y, Math.round(fringe * length));
      to.edge(3, -dx, -dy, x + dx, y + dy, Math.round(fringe * length));
    }
    to.edge(0, -dy, dx, x, y, margin);
    to.edge(1, dy, -dx, x, y, margin);

    // The end's weight is the pixel's projection on the line.
    double slopeX = dx * (PIXEL / squared);
    double slopeY = dy * (PIXEL / squared);
    if (pass.parts.depth()) {
      double z = intBitsToFloat(vertices[start + Z]);
      double rise = intBitsToFloat(vertices[end + Z]) - z;
      // Pixels lie this far past the ends. A line seen end on must not take them out of range.
      double reach = (rectangular ? 1 : 1 + 0.36 * width) * PIXEL;
      double limited =
          4 * rise * rise * reach * reach > squared
              ? Math.copySign(Math.sqrt(squared) / (2 * reach), rise)
              : rise;
      z += (rise - limited) / 2 + intBitsToFloat(records[record + RecordLayout.DEPTH_OFFSET]);
      to.depth(z, limited * slopeX, limited * slopeY, x, y);
    }
    if (pass.parts.weights()) {
      float w = intBitsToFloat(vertices[start + INVERSE_W]);
      float endW = intBitsToFloat(vertices[end + INVERSE_W]);
      to.vertices(records, record, x, y);
      to.plane(
          PrimitiveLayout.INVERSE_W_PLANE,
          w,
          (endW - w) * (float) slopeX,
          (endW - w) * (float) slopeY);
      to.put(PrimitiveLayout.WEIGHT_SLOPES, (float) slopeX * endW);
      to.put(PrimitiveLayout.WEIGHT_SLOPES + 1, (float) slopeY * endW);
    }
    if (pass.parts.measures()) {
      to.put(PrimitiveLayout.WIDTH, width);
      to.put(PrimitiveLayout.STIPPLE_START, records[record + RecordLayout.STIPPLE_START]);
      measureLine(dx, dy, rectangular, to);
    }
  }

  private static void measureLine(int dx, int dy, boolean rectangular, Primitives to) {
    if (rectangular) {
      double length = Math.sqrt((double) dx * dx + (double) dy * dy);
      to.plane(PrimitiveLayout.ALONG_PLANE, 0, (float) (dx / length), (float) (dy / length));
      to.plane(PrimitiveLayout.ACROSS_PLANE, 0, (float) (-dy / length), (float) (dx / length));
      to.put(PrimitiveLayout.LENGTH, (float) (length / PIXEL));
    } else if (Math.abs(dx) >= Math.abs(dy)) {
      to.plane(PrimitiveLayout.ALONG_PLANE, 0, Integer.signum(dx), 0);
    } else {
      to.plane(PrimitiveLayout.ALONG_PLANE, 0, 0, Integer.signum(dy));
    }
  }

  /** Section 3.3. Its bounds are its shape, unless there are samples to tell apart. */
  static void point(int[] records, int record, int[] vertices, FragmentPass pass, Primitives to) {
    int vertex = records[record + RecordLayout.VERTICES];
    int x = to.x(vertices, vertex);
    int y = to.y(vertices, vertex);
    float size = intBitsToFloat(records[record + RecordLayout.WIDTH]);
    if (to.multisampled) {
      int half = Math.round(size * HALF);
      to.edge(0, 1, 0, x, y, half);
      to.edge(1, -1, 0, x, y, half);
      to.edge(2, 0, 1, x, y, half);
      to.edge(3, 0, -1, x, y, half);
    }
    if (pass.parts.depth()) {
      double offset = intBitsToFloat(records[record + RecordLayout.DEPTH_OFFSET]);
      to.depth(intBitsToFloat(vertices[vertex + Z]) + offset, 0, 0, x, y);
    }
    if (pass.parts.weights()) {
      to.vertices(records, record, x, y);
      to.plane(PrimitiveLayout.INVERSE_W_PLANE, intBitsToFloat(vertices[vertex + INVERSE_W]), 0, 0);
    }
    if (pass.parts.measures()) {
      to.plane(PrimitiveLayout.ALONG_PLANE, 0, 1, 0);
      to.plane(PrimitiveLayout.ACROSS_PLANE, 0, 0, 1);
      to.put(PrimitiveLayout.WIDTH, size);
    }
  }
}
