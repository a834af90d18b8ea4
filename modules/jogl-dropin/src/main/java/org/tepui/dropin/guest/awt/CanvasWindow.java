package org.tepui.dropin.guest.awt;

import com.jogamp.nativewindow.AbstractGraphicsConfiguration;
import com.jogamp.nativewindow.awt.JAWTWindow;
import com.jogamp.nativewindow.util.Point;
import java.awt.GraphicsConfiguration;
import jogamp.nativewindow.jawt.JAWT;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Drawable;
import org.tepui.dropin.guest.gl.Presenter;

/** The surface of a {@code GLCanvas} or a {@code NewtCanvasAWT}, without JAWT. */
final class CanvasWindow extends JAWTWindow implements Presenter {
  private final Picture picture = new Picture();

  CanvasWindow(Object component, AbstractGraphicsConfiguration configuration) {
    super(component, configuration);
  }

  @Override
  public void present(Drawable frame) {
    picture.take(frame);
    picture.show(getAWTComponent());
  }

  /** A structure of zeros, which says that there are no offscreen layers. */
  @Override
  protected JAWT fetchJAWTImpl() {
    return JAWT.create();
  }

  @Override
  protected int lockSurfaceImpl(GraphicsConfiguration configuration) {
    drawable = 1; // The native handle, which only has to be other than zero.
    updatePixelScale(configuration, false);
    return LOCK_SUCCESS;
  }

  @Override
  protected void unlockSurfaceImpl() {}

  @Override
  protected void invalidateNative(long offscreenLayer) {}

  /** Null makes JOGL ask AWT. */
  @Override
  protected @Nullable Point getLocationOnScreenNativeImpl(int x, int y) {
    return null;
  }
}
