package org.tepui.api.state.fragment;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Rect;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/** The scissor test. */
public final class Scissor {
  private static final Rect EVERYTHING = new Rect(0, 0, Device.MAX_SIZE, Device.MAX_SIZE);

  private final Group group;
  private final Cell.Flag enabled;
  private final Cell.Ints box;

  Scissor(Registry registry) {
    group = registry.group(GL_SCISSOR_BIT);
    enabled = group.capability(GL_SCISSOR_TEST, false);
    box = group.ints(GL_SCISSOR_BOX, 0, 0, 0, 0);
  }

  public void glScissor(int x, int y, int width, int height) {
    Checks.notNegative("width", width);
    Checks.notNegative("height", height);
    box.set(x, y, width, height);
  }

  public Changes changes() {
    return group;
  }

  /** The pixels that pass, of those that a framebuffer can have. */
  public Rect area() {
    return enabled.isOn()
        ? EVERYTHING.intersect(new Rect(box.get(0), box.get(1), box.get(2), box.get(3)))
        : EVERYTHING;
  }
}
