package org.tepui.swrast.stage;

/** What is being rasterized. */
public enum PrimitiveKind {
  POINT,
  LINE,
  POLYGON
}
