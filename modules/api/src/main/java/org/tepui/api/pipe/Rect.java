package org.tepui.api.pipe;

/** A rectangle of pixels. */
public record Rect(int x, int y, int width, int height) {
  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  /** The pixels in both; either may reach past the range of an int. */
  public Rect intersect(Rect other) {
    int left = Math.max(x, other.x);
    int bottom = Math.max(y, other.y);
    long right = Math.min((long) x + width, (long) other.x + other.width);
    long top = Math.min((long) y + height, (long) other.y + other.height);
    return new Rect(left, bottom, (int) Math.max(0, right - left), (int) Math.max(0, top - bottom));
  }
}
