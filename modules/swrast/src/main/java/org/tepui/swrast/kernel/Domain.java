package org.tepui.swrast.kernel;

/**
 * What a kernel runs over.
 *
 * @param edges how many {@link Edges} cut its pieces first
 */
record Domain(boolean overPieces, int edges) {
  static final Domain LANES = new Domain(false, 0);
}
