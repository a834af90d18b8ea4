package org.tepui.dropin.guest.gl;

import com.jogamp.nativewindow.MutableGraphicsConfiguration;
import com.jogamp.nativewindow.NativeSurface;
import com.jogamp.nativewindow.ProxySurface;
import com.jogamp.opengl.GLCapabilitiesImmutable;
import com.jogamp.opengl.GLContext;
import jogamp.opengl.GLDrawableImpl;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;

/** A window or a pbuffer; or, with no pixels, the parent of one of JOGL's framebuffer objects. */
final class TepuiDrawable extends GLDrawableImpl {
  private final TepuiFactory tepui;
  private @Nullable Drawable pixels;

  TepuiDrawable(TepuiFactory factory, NativeSurface surface) {
    // GLJPanel takes a drawable for a framebuffer object if it requests one, whatever it got.
    super(
        factory,
        surface,
        (GLCapabilitiesImmutable) surface.getGraphicsConfiguration().getChosenCapabilities(),
        false);
    tepui = factory;
  }

  /** The backend's drawable, brought to the size of the surface. The surface must be locked. */
  @Nullable Drawable pixels() {
    if (pixels == null && realized) {
      allocate();
    } else if (pixels != null && (pixels.width() != width() || pixels.height() != height())) {
      pixels.resize(width(), height());
    }
    return pixels;
  }

  void present() {
    if (pixels != null && surface instanceof Presenter window && pixels.frontChanged()) {
      window.present(pixels);
    }
  }

  @Override
  public GLContext createContext(@Nullable GLContext shareWith) {
    return new TepuiContext(tepui, this, shareWith);
  }

  @Override
  public long getHandle() {
    return pixels == null ? 0 : 1;
  }

  /** A surfaceless drawable gets pixels only if a context is made current on it directly. */
  @Override
  protected void setRealizedImpl() {
    if (realized && !isSurfaceless()) {
      allocate();
    } else if (pixels != null) {
      pixels.close();
      pixels = null;
    }
  }

  @Override
  protected void swapBuffersImpl(boolean doubleBuffered) {
    if (pixels != null) {
      pixels.swap();
      present();
    }
  }

  private void allocate() {
    GLCapabilitiesImmutable chosen = getChosenGLCapabilities();
    Config wanted = Capabilities.config(chosen);
    pixels = tepui.backend().createDrawable(wanted, width(), height(), tepui.settings());
    ((MutableGraphicsConfiguration) surface.getGraphicsConfiguration())
        .setChosenCapabilities(Capabilities.with(chosen, pixels.config()));
  }

  private boolean isSurfaceless() {
    return surface instanceof ProxySurface proxy
        && proxy.containsUpstreamOptionBits(ProxySurface.OPT_UPSTREAM_SURFACELESS);
  }

  private int width() {
    return Math.max(1, getSurfaceWidth());
  }

  private int height() {
    return Math.max(1, getSurfaceHeight());
  }
}
