package org.tepui.api.state.fragment;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Compare;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Comparisons;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;

/** The depth test. */
public final class Depth {
  private static final int MAX = 0xFFFFFF;

  private final Profile profile;
  private final Group group;
  private final Cell.Flag enabled;
  private final Cell.Choice<Compare> function;
  private final Cell.Flag writeMask;
  private final Cell.Floats clearValue;

  Depth(Frame frame) {
    profile = frame.profile();
    group = frame.registry().group(GL_DEPTH_BUFFER_BIT);
    enabled = group.capability(GL_DEPTH_TEST, false);
    function = group.choice(GL_DEPTH_FUNC, Comparisons.ALL, Compare.LESS);
    writeMask = group.flag(GL_DEPTH_WRITEMASK, true);
    clearValue = group.normalized(GL_DEPTH_CLEAR_VALUE, 1);
  }

  public void glDepthFunc(int func) {
    function.set(Comparisons.ALL.decode(profile, "func", func));
  }

  public void glDepthMask(boolean flag) {
    writeMask.set(flag);
  }

  public void glClearDepth(double depth) {
    clearValue.set(Checks.saturate(depth));
  }

  public boolean writeMask() {
    return writeMask.isOn();
  }

  Changes changes() {
    return group;
  }

  Compare test() {
    return enabled.isOn() ? function.get() : Compare.ALWAYS;
  }

  /** A disabled test also leaves the buffer alone. */
  boolean writes() {
    return enabled.isOn() && writeMask.isOn();
  }

  int clearValue() {
    return (int) Math.rint((double) clearValue.get() * MAX);
  }
}
