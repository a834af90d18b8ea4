package org.tepui.api.state.format;

import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rect;

/** The renderer's image behind a texture level or a renderbuffer, with its format in GL. */
public record Storage(InternalFormat format, Image image) {
  /** The pixels of one layer. */
  public Rect bounds() {
    return new Rect(0, 0, image.width(), image.height());
  }
}
