package org.tepui.swrast.kernel;

import java.util.List;

/**
 * A program as it is run.
 *
 * @param groups the fused loops among the steps, nested ones too
 * @param groupCost the size that they were cut to
 */
record Plan(
    Step[] steps,
    List<Group> groups,
    int groupCost,
    UniformCode uniformCode,
    int registers,
    boolean updatesPixels) {
  boolean hasBoxedGroup() {
    for (Group group : groups) {
      if (group.isBoxed()) {
        return true;
      }
    }
    return false;
  }
}
