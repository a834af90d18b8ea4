package org.tepui.swrast.raster;

import static org.tepui.swrast.stage.VertexLayout.HALF;
import static org.tepui.swrast.stage.VertexLayout.PIXEL;
import static org.tepui.swrast.stage.VertexLayout.SUBPIXEL_BITS;

import org.tepui.api.pipe.Device;
import org.tepui.swrast.geometry.RecordLayout;
import org.tepui.swrast.image.Tile;
import org.tepui.swrast.kernel.Edges;
import org.tepui.swrast.stage.PrimitiveLayout;
import org.tepui.swrast.stage.VertexLayout;
import org.tepui.swrast.texture.Depths;

/**
 * The primitives that pieces refer to, set up for the tile in hand. Positions are in subpixels,
 * from the centre of the tile's middle pixel.
 */
final class Primitives {
  /** Enough tiny triangles to fill a batch of lanes, and few enough for the L1 cache. */
  static final int CAPACITY = 96;

  /** The edges of each sample are so far after those of the one before. */
  static final int SAMPLE_EDGES = CAPACITY * Edges.STRIDE;

  /** The usual rotated grid, as x, y pairs from the centre of a pixel. */
  private static final int[] SAMPLES = {-32, -96, 96, -32, -96, 32, 32, 96};

  private static final double DEPTH_SCALE =
      (double) Depths.MAX * (1 << PrimitiveLayout.DEPTH_FRACTION);

  /** Takes off the bias, and adds the half that makes dropping the fraction round. */
  private static final double DEPTH_ZERO =
      (0.5 - PrimitiveLayout.DEPTH_BIAS) * (1 << PrimitiveLayout.DEPTH_FRACTION);

  /** In the {@link PrimitiveLayout}. */
  final int[] words = new int[CAPACITY * PrimitiveLayout.WORDS];

  final int[] edges = new int[Device.SAMPLES * SAMPLE_EDGES];

  /** Also the number of the one that is being written. */
  int count;

  boolean multisampled;
  private int middleX;
  private int middleY;

  void beginTile(int column, int row) {
    middleX = (column * Tile.SIZE + Edges.MIDDLE) * PIXEL + HALF;
    middleY = (row * Tile.SIZE + Edges.MIDDLE) * PIXEL + HALF;
  }

  int x(int[] vertices, int vertex) {
    return vertices[vertex + VertexLayout.X] - middleX;
  }

  int y(int[] vertices, int vertex) {
    return vertices[vertex + VertexLayout.Y] - middleY;
  }

  /**
   * Keeps the side where {@code a (px - x) + b (py - y) + margin} is positive. Of the points on the
   * edge, a left edge keeps them and so does a level edge at the bottom: two shapes that share an
   * edge touch each sample on it once.
   */
  void edge(int number, int a, int b, int x, int y, long margin) {
    long keepsTies = -(((long) a << 32) + b) >>> 63;
    long c = margin - (long) a * x - (long) b * y - 1 + keepsTies;
    int at = count * Edges.STRIDE + number * Edges.WORDS;
    if (multisampled) {
      edgeOfEachSample(at, a, b, c);
    } else {
      putEdge(at, a, b, c);
    }
  }

  private void edgeOfEachSample(int at, int a, int b, long c) {
    for (int sample = 0; sample < Device.SAMPLES; sample++) {
      long atSample = c + (long) a * SAMPLES[2 * sample] + (long) b * SAMPLES[2 * sample + 1];
      putEdge(at + sample * SAMPLE_EDGES, a, b, atSample);
    }
  }

  /** Samples are whole pixels apart, so dropping the low bits of c changes no sign. */
  private void putEdge(int at, int a, int b, long c) {
    long whole = c >> SUBPIXEL_BITS;
    edges[at] = a;
    edges[at + 1] = b;
    edges[at + 2] =
        (whole + Edges.FAR) >>> 31 == 0 ? (int) whole : ((int) (c >> 63) | 1) * Edges.FAR;
  }

  /** The plane that has depth {@code z} at a position, and these slopes for each pixel. */
  void depth(double z, double slopeX, double slopeY, int x, int y) {
    double stepX = slopeX * DEPTH_SCALE;
    double stepY = slopeY * DEPTH_SCALE;
    double middle = z * DEPTH_SCALE + DEPTH_ZERO - (stepX * x + stepY * y) * (1.0 / PIXEL);
    put(PrimitiveLayout.DEPTH_SLOPES, wrap(stepX));
    put(PrimitiveLayout.DEPTH_SLOPES + 1, wrap(stepY));
    put(PrimitiveLayout.DEPTH, wrap(middle));
    for (int sample = 0; multisampled && sample < Device.SAMPLES; sample++) {
      double rise = stepX * SAMPLES[2 * sample] + stepY * SAMPLES[2 * sample + 1];
      put(PrimitiveLayout.DEPTH + 1 + sample, wrap(middle + rise * (1.0 / PIXEL)));
    }
  }

  /** The low 32 bits of the nearest whole number. */
  private static int wrap(double value) {
    return (int) Double.doubleToRawLongBits(value + 0x1.8p52);
  }

  /** Copies the vertices of a record, and measures the planes of floats from a position. */
  void vertices(int[] records, int record, int x, int y) {
    put(PrimitiveLayout.ORIGIN, x * (1f / PIXEL));
    put(PrimitiveLayout.ORIGIN + 1, y * (1f / PIXEL));
    put(PrimitiveLayout.VERTICES, records[record + RecordLayout.VERTICES]);
    put(PrimitiveLayout.VERTICES + 1, records[record + RecordLayout.VERTICES + 1]);
    put(PrimitiveLayout.VERTICES + 2, records[record + RecordLayout.VERTICES + 2]);
    put(PrimitiveLayout.PROVOKING, records[record + RecordLayout.PROVOKING]);
  }

  void put(int word, int value) {
    words[count * PrimitiveLayout.WORDS + word] = value;
  }

  void put(int word, float value) {
    put(word, Float.floatToRawIntBits(value));
  }

  void plane(int word, float value, float slopeX, float slopeY) {
    put(word, value);
    put(word + 1, slopeX);
    put(word + 2, slopeY);
  }
}
