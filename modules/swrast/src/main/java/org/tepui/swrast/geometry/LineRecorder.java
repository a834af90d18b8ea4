package org.tepui.swrast.geometry;

import static org.tepui.swrast.stage.VertexLayout.HALF;
import static org.tepui.swrast.stage.VertexLayout.PIXEL;
import static org.tepui.swrast.stage.VertexLayout.SUBPIXEL_BITS;
import static org.tepui.swrast.stage.VertexLayout.X;
import static org.tepui.swrast.stage.VertexLayout.Y;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.swrast.draw.FragmentPass;
import org.tepui.swrast.draw.Setting;
import org.tepui.swrast.stage.PrimitiveKind;

/** Finds where lines start and end, and counts their stipple (section 3.4). */
final class LineRecorder {
  private static final float MAX_WIDTH = 255;

  private final Binner binner;
  private boolean rectangular;
  private float width;

  /** Zero if lines are solid. */
  private int stipplePeriod;

  /** How many pixels of the pattern have gone by. */
  float stipple;

  LineRecorder(BundleWriter bundle) {
    binner = new Binner(bundle, PrimitiveKind.LINE);
  }

  void begin(Setting setting, FragmentPass pass) {
    Rasterizer.Lines state = setting.state().rasterizer().lines();
    binner.begin(setting, pass);
    rectangular = pass.state.hasRectangularLines();
    float asked = Math.min(state.width(), MAX_WIDTH);
    width = rectangular ? asked : Math.max(1, Math.round(asked));
    stipplePeriod = pass.state.isStippled(PrimitiveKind.LINE) ? 16 * state.stippleFactor() : 0;
  }

  void add(int[] vertices, int start, int end, int provoking, boolean back, float depthOffset) {
    int x = vertices[start + X];
    int y = vertices[start + Y];
    int dx = vertices[end + X] - x;
    int dy = vertices[end + Y] - y;
    if (dx == 0 && dy == 0) {
      return;
    }
    int record = rectangular ? rectangle(x, y, dx, dy, back) : band(x, y, dx, dy, back);
    if (record >= 0) {
      binner.put(record + RecordLayout.WIDTH, width);
      binner.put(record + RecordLayout.DEPTH_OFFSET, depthOffset);
      binner.finish(record, start, end, start, provoking, (int) width / 2 + 3);
    }
  }

  /**
   * An aliased line: {@code width} pixels in each column (or row) that the diamond rule gives it.
   */
  private int band(int x, int y, int dx, int dy, boolean back) {
    boolean level = Math.abs(dx) >= Math.abs(dy);
    int major = level ? x : y;
    int minor = level ? y : x;
    int run = level ? dx : dy;
    int rise = level ? dy : dx;
    int first = boundary(major, minor, run > 0);
    int last = boundary(major + run, minor + rise, run > 0);
    int from = Math.min(first, last) * PIXEL;
    int to = Math.max(first, last) * PIXEL;
    int halfWidth = ((int) width) * HALF;
    int low = minor + Math.min(rise, 0) - halfWidth - HALF;
    int high = minor + Math.max(rise, 0) + halfWidth + HALF + 1;
    int record =
        binner.begin(
            level ? from : low, level ? low : from, level ? to : high, level ? high : to, back);
    if (stipplePeriod != 0) {
      float lead = Math.signum((float) run) * (major * (1f / PIXEL) - first);
      advanceStipple(record, lead, Math.abs(last - first));
    }
    return record;
  }

  /**
   * The pixel boundary behind the first column whose diamond a line has yet to leave at this point.
   * The columns between the boundaries of its two ends are the ones that it draws.
   */
  private static int boundary(int major, int minor, boolean forwards) {
    int fromCentre = (major & (PIXEL - 1)) - HALF;
    int inDiamond = Math.abs(fromCentre) + Math.abs((minor & (PIXEL - 1)) - HALF) - HALF;
    int passed = (~inDiamond & (forwards ? -fromCentre : fromCentre)) >>> 31;
    return (major >> SUBPIXEL_BITS) + (forwards ? passed : 1 - passed);
  }

  /** A smooth or multisampled line, with room for a smooth one to fade in. */
  private int rectangle(int x, int y, int dx, int dy, boolean back) {
    int reach = (int) (width * HALF) + PIXEL + 1;
    int record =
        binner.begin(
            x + Math.min(dx, 0) - reach,
            y + Math.min(dy, 0) - reach,
            x + Math.max(dx, 0) + reach,
            y + Math.max(dy, 0) + reach,
            back);
    if (stipplePeriod != 0) {
      advanceStipple(record, 0, (float) (Math.sqrt((double) dx * dx + (double) dy * dy) / PIXEL));
    }
    return record;
  }

  /** {@code lead} is how far the line's first vertex lies past the start of its first pixel. */
  private void advanceStipple(int record, float lead, float pixels) {
    if (record >= 0) {
      binner.put(record + RecordLayout.STIPPLE_START, stipple + lead);
    }
    stipple += pixels;
    stipple -= (float) (Math.floor(stipple / stipplePeriod) * stipplePeriod);
  }
}
