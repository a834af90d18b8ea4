package org.tepui.bench.scene;

import java.util.Locale;

/** The names of the scenes. Usable without JOGL on the class path. */
public enum Workload {
  SHADOWS,
  PATHS,
  LISTS,
  EVALUATORS,
  TERRAIN,
  SPRITES,
  TRIANGLES,
  CHART,
  DRAWS,
  LIGHTING,
  BLUR,
  RAYMARCH,
  MULTISAMPLE;

  /**
   * The share of pixels in which two correct drivers may visibly differ. The specification leaves
   * the exact pixels of lines and points, and the places of samples, to the driver.
   */
  public double pictureBudget() {
    return this == CHART || this == MULTISAMPLE ? 0.03 : 0.005;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
