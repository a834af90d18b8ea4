package org.tepui.api.state.transform;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Rect;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/** The viewport and the depth range. */
public final class ViewportState {
  private static final int SUBPIXEL_BITS = 8;

  private final Group group;
  private final Cell.Ints area;
  private final Cell.Floats depthRange;

  public ViewportState(Registry registry) {
    group = registry.group(GL_VIEWPORT_BIT);
    area = group.ints(GL_VIEWPORT, 0, 0, 0, 0);
    depthRange = group.normalized(GL_DEPTH_RANGE, 0, 1);
    registry.constant(GL_MAX_VIEWPORT_DIMS, Device.MAX_SIZE, Device.MAX_SIZE);
    registry.constant(GL_SUBPIXEL_BITS, SUBPIXEL_BITS);
  }

  public void glViewport(int x, int y, int width, int height) {
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    area.set(x, y, Math.min(width, Device.MAX_SIZE), Math.min(height, Device.MAX_SIZE));
  }

  public void glDepthRange(double n, double f) {
    depthRange.set(Checks.saturate(n), Checks.saturate(f));
  }

  public Rect area() {
    return new Rect(area.get(0), area.get(1), area.get(2), area.get(3));
  }

  public float near() {
    return depthRange.all()[0];
  }

  public float far() {
    return depthRange.all()[1];
  }

  public Changes changes() {
    return group;
  }
}
