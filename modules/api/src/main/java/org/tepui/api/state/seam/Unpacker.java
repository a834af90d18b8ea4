package org.tepui.api.state.seam;

import org.tepui.api.spi.Pointer;

/**
 * Lets a display list keep client images as they were when it was compiled. Both ways of capturing
 * read a bound unpack buffer, and may throw the error that the call would raise. For a null
 * pointer, or for arguments that the call will reject, they return {@link Pointer#NULL}.
 */
public interface Unpacker {
  /** A tightly packed copy of an image of 1, 2 or 3 dimensions. */
  Pointer capture(
      int dimensions, int width, int height, int depth, int format, int type, Pointer pixels);

  /** A copy of bytes that the pixel store does not lay out. */
  Pointer capture(long bytes, Pointer data);

  /** Runs a call with tight unpacking and no unpack buffer, as captured images need. */
  void withTightUnpack(Runnable call);
}
