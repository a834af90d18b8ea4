package org.tepui.bench;

import java.util.Map;
import org.tepui.bench.scene.Workload;

/** One side of a comparison. */
public enum Driver {
  TEPUI("Tepui"),
  LLVMPIPE("llvmpipe"),
  SOFTPIPE("softpipe");

  private final String label;

  Driver(String label) {
    this.label = label;
  }

  /** Whether it has what a scene needs: softpipe has no multisampling. */
  public boolean canDraw(Workload scene) {
    return this != SOFTPIPE || scene != Workload.MULTISAMPLE;
  }

  /** The variables that select this driver of Mesa's and give it its threads. */
  Map<String, String> mesaEnvironment(int threads) {
    return Map.of(
        "__GLX_VENDOR_LIBRARY_NAME",
        "mesa",
        "LIBGL_ALWAYS_SOFTWARE",
        "1",
        "GALLIUM_DRIVER",
        label,
        "LP_NUM_THREADS",
        Integer.toString(threads));
  }

  /** The word that this driver's {@code GL_RENDERER} contains. */
  @Override
  public String toString() {
    return label;
  }
}
