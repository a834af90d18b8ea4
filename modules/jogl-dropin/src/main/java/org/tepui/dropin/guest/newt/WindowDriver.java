package org.tepui.dropin.guest.newt;

import com.jogamp.nativewindow.MutableGraphicsConfiguration;
import com.jogamp.nativewindow.NativeWindow;
import com.jogamp.nativewindow.awt.JAWTWindow;
import com.jogamp.nativewindow.util.Point;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.concurrent.atomic.AtomicInteger;
import jogamp.newt.PointerIconImpl;
import jogamp.newt.WindowImpl;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Drawable;
import org.tepui.dropin.guest.gl.Capabilities;
import org.tepui.dropin.guest.gl.Presenter;

/**
 * A NEWT window. It grants each request at once and lets AWT follow, without ever waiting for it:
 * AWT's thread may itself be waiting for NEWT's.
 */
public final class WindowDriver extends WindowImpl implements Presenter {
  /** Numbers the requests, so that news of a state that has been overtaken can be dropped. */
  private final AtomicInteger requests = new AtomicInteger();

  private volatile @Nullable AwtWindow shown;

  @Override
  public void present(Drawable drawable) {
    AwtWindow window = shown;
    if (window != null) {
      window.present(drawable);
    }
  }

  @Override
  protected void createNativeImpl(boolean[] positionModified) {
    setGraphicsConfiguration(
        new MutableGraphicsConfiguration(
            getScreen().getGraphicsScreen(),
            Capabilities.choose(capsRequested, capabilitiesChooser),
            capsRequested));
    setWindowHandle(1);
    if (capsRequested.isOnscreen() && Desktop.isAvailable()) {
      shown = new AwtWindow(this);
    }
    int flags = getReconfigureMask(CHANGE_MASK_VISIBILITY, true);
    reconfigureWindowImpl(getX(), getY(), getWidth(), getHeight(), flags);
  }

  @Override
  protected void closeNativeImpl() {
    AwtWindow window = shown;
    shown = null;
    if (window != null) {
      window.close();
    }
  }

  @Override
  protected int getSupportedReconfigMaskImpl() {
    return mutableSizePosReconfigStateMask
        | STATE_MASK_CHILDWIN
        | STATE_MASK_UNDECORATED
        | STATE_MASK_ALWAYSONTOP
        | STATE_MASK_FULLSCREEN
        | STATE_MASK_POINTERVISIBLE;
  }

  @Override
  protected boolean reconfigureWindowImpl(int x, int y, int width, int height, int flags) {
    boolean placed = (flags & STATE_MASK_AUTOPOSITION) == 0;
    var area =
        new Rectangle(x, y, width > 0 ? width : getWidth(), height > 0 ? height : getHeight());
    boolean visible = (flags & STATE_MASK_VISIBLE) != 0;
    AwtWindow window = shown;
    if (window != null) {
      NativeWindow parent = (flags & STATE_MASK_FULLSCREEN) == 0 ? getParent() : null;
      window.follow(
          new AwtWindow.Request(
              requests.incrementAndGet(),
              parent instanceof JAWTWindow canvas ? canvas.getAWTComponent() : null,
              area,
              placed,
              visible,
              (flags & STATE_MASK_UNDECORATED) == 0,
              (flags & STATE_MASK_RESIZABLE) != 0,
              (flags & STATE_MASK_ALWAYSONTOP) != 0));
    }
    positionChanged(true, true, x, y);
    sizeChanged(false, true, area.width, area.height, false);
    visibleChanged(visible);
    return true;
  }

  @Override
  protected void requestFocusImpl(boolean force) {
    AwtWindow window = shown;
    if (window != null) {
      window.requestFocus();
    }
    focusChanged(false, true);
  }

  @Override
  protected void setTitleImpl(String title) {
    AwtWindow window = shown;
    if (window != null) {
      window.setTitle(title);
    }
  }

  @Override
  protected boolean setPointerVisibleImpl(boolean visible) {
    AwtWindow window = shown;
    if (window != null) {
      window.setCursor(visible, getPointerIcon());
    }
    return true;
  }

  @Override
  protected void setPointerIconImpl(@Nullable PointerIconImpl icon) {
    AwtWindow window = shown;
    if (window != null) {
      window.setCursor(isPointerVisible(), icon);
    }
  }

  @Override
  protected void warpPointerImpl(int x, int y) {
    AwtWindow window = shown;
    if (window != null) {
      window.warpPointer(x, y);
    }
  }

  @Override
  protected Point getLocationOnScreenImpl(int x, int y) {
    NativeWindow parent = getParent();
    Point corner = parent == null ? new Point() : parent.getLocationOnScreen(null);
    return corner.translate(getX() + x, getY() + y);
  }

  // News from AWT's thread, which is passed on to NEWT's.

  void moved(int request, Rectangle area, Insets border) {
    onOwnThread(
        () -> {
          if (request == requests.get()) {
            insetsChanged(true, border.left, border.right, border.top, border.bottom);
            positionChanged(true, true, area.x, area.y);
            sizeChanged(true, true, area.width, area.height, false);
          }
        });
  }

  void focused(boolean gained) {
    onOwnThread(() -> focusChanged(false, gained));
  }

  void askedToClose() {
    onOwnThread(() -> windowDestroyNotify(false));
  }

  private void onOwnThread(Runnable news) {
    if (isNativeValid()) {
      runOnEDTIfAvail(false, news);
    }
  }
}
