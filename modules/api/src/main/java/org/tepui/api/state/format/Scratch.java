package org.tepui.api.state.format;

/** An array that is used again and again, so that the transfers of a frame allocate nothing. */
public final class Scratch {
  /** Larger arrays are left to the collector. */
  private static final int MAX_KEPT = 1 << 23;

  private int[] kept = {};

  /** Room with anything in it, valid until the next call. */
  public Texels texels(int width, int height) {
    int size = width * height;
    int[] words = size <= kept.length ? kept : new int[size];
    if (size <= MAX_KEPT) {
      kept = words;
    }
    return new Texels(width, height, 1, words);
  }
}
