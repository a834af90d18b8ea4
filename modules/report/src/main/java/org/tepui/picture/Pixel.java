package org.tepui.picture;

/** A place in GL's window coordinates, where y counts from the bottom. */
public record Pixel(int x, int y) {
  @Override
  public String toString() {
    return x + "," + y;
  }
}
