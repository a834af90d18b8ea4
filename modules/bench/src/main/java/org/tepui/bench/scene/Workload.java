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

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
