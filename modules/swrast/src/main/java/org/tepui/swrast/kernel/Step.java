package org.tepui.swrast.kernel;

/** One part of a kernel, run over all of a batch before the next. */
interface Step {
  void run(Lanes lanes, Kernel.Bound bound);

  static void runAll(Step[] steps, Lanes lanes, Kernel.Bound bound) {
    for (Step step : steps) {
      step.run(lanes, bound);
    }
  }
}
