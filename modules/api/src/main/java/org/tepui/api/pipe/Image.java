package org.tepui.api.pipe;

/** A renderbuffer, or one level of a texture or of a cube face. The collector frees it. */
public interface Image {
  Format format();

  int width();

  int height();

  /** The depth of a three-dimensional image; otherwise 1. */
  int layers();

  int samples();
}
