package org.tepui.picture;

/** One of the buffers of a frame. */
public enum Plane {
  COLOR("colour"),
  DEPTH("depth"),
  STENCIL("stencil");

  private final String word;

  Plane(String word) {
    this.word = word;
  }

  @Override
  public String toString() {
    return word;
  }
}
