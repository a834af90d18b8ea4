package org.tepui.api.pipe;

/** A renderbuffer, or one level of a texture or of a cube face. The collector frees it. */
public interface Image {
  Format format();

  int width();

  int height();

  /** The depth of a three-dimensional image; otherwise 1. */
  int layers();

  int samples();

  /** What an image is made for. */
  enum Use {
    DRAWING,
    SAMPLING
  }

  /**
   * If the image is large, takes the memory for a use now, so that an {@link OutOfMemoryError}
   * comes from the call that asked for the image. Otherwise memory is taken when it is first
   * needed.
   */
  void reserve(Use use);
}
