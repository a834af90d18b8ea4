package org.tepui.api.state.raster;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/** Line width, smoothing and stipple. */
public final class Lines {
  private static final float MIN_WIDTH = 1;
  private static final float MAX_WIDTH = 255;
  private static final int MAX_REPEAT = 256;

  private final Group group;
  private final Cell.Floats width;
  private final Cell.Flag smooth;
  private final Cell.Flag stippled;
  private final Cell.Ints pattern;
  private final Cell.Ints repeat;

  public Lines(Registry registry) {
    group = registry.group(GL_LINE_BIT);
    width = group.floats(GL_LINE_WIDTH, 1);
    smooth = group.capability(GL_LINE_SMOOTH, false);
    stippled = group.capability(GL_LINE_STIPPLE, false);
    pattern = group.ints(GL_LINE_STIPPLE_PATTERN, Rasterizer.Lines.SOLID);
    repeat = group.ints(GL_LINE_STIPPLE_REPEAT, 1);
    registry.constant(GL_ALIASED_LINE_WIDTH_RANGE, MIN_WIDTH, MAX_WIDTH);
    registry.constant(GL_SMOOTH_LINE_WIDTH_RANGE, MIN_WIDTH, MAX_WIDTH);
    registry.constant(GL_SMOOTH_LINE_WIDTH_GRANULARITY, Points.GRANULARITY);
  }

  public void glLineWidth(float width) {
    Checks.positive("width", width);
    this.width.set(width);
  }

  public void glLineStipple(int factor, short pattern) {
    repeat.set(Math.max(1, Math.min(factor, MAX_REPEAT)));
    this.pattern.set(Short.toUnsignedInt(pattern));
  }

  public Changes changes() {
    return group;
  }

  public Rasterizer.Lines state() {
    return new Rasterizer.Lines(
        Math.max(MIN_WIDTH, Math.min(width.get(), MAX_WIDTH)),
        smooth.isOn(),
        stippled.isOn() ? pattern.get() : Rasterizer.Lines.SOLID,
        repeat.get());
  }
}
