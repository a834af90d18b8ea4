package org.tepui.dropin.guest.gl;

import org.tepui.api.spi.Drawable;

/** A surface that shows its frames. */
public interface Presenter {
  /** Shows the front buffer. Called by the thread that draws. */
  void present(Drawable drawable);
}
