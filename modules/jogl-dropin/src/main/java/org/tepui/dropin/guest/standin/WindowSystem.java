package org.tepui.dropin.guest.standin;

import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.newt.util.EDTUtil;
import com.jogamp.opengl.GLAnimatorControl;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.tepui.dropin.patch.StandIn.Intercepts;
import org.tepui.dropin.patch.StandIn.Precedes;
import org.tepui.dropin.patch.StandIn.Replaces;

/** Puts Tepui's window system, which is drawn with AWT, in the place of X11, Windows or Cocoa. */
public final class WindowSystem {
  private static final String JAWT = "jogamp.nativewindow.jawt.JAWTUtil";
  private static final long ANIMATOR_PATIENCE_NANOS = 2_000_000_000;

  private WindowSystem() {}

  /** NEWT takes a type that it does not know for the package of its drivers. */
  @Replaces("com.jogamp.nativewindow.NativeWindowFactory")
  public static String _getNativeWindowingType(boolean debug) {
    return "org.tepui.dropin.guest.newt";
  }

  @Intercepts(callsTo = "java.lang.Class", from = "com.jogamp.newt.NewtFactory")
  public static Class<?> forName(String driver) throws ClassNotFoundException {
    return Class.forName(driver);
  }

  /**
   * At exit NEWT kills a window's animator, up to Java 19. That thread may be holding AWT's lock,
   * which AWT's own shutdown hook needs, or be the one that is exiting: either way the JVM hangs.
   */
  @Intercepts(
      callsTo = "java.lang.Thread",
      from = "com.jogamp.newt.opengl.GLWindow$GLLifecycleHook$1")
  public static void stop(Thread animator) {}

  /**
   * NEWT draws a window's first frame itself, unless an animator is running. A program that posts
   * {@code setVisible} to NEWT's thread and then starts its animator counts on the window system
   * being the slower of the two; Processing never draws if it is not. Ours takes no time, so such a
   * window is as slow to appear as the animator is to start, within reason.
   */
  @Precedes(value = "com.jogamp.newt.opengl.GLWindow", method = "setVisible")
  public static void awaitAnimator(GLWindow window, boolean visible) {
    GLAnimatorControl animator = window.getAnimator();
    if (visible && animator != null && !window.isNativeValid() && isOwnThread(window)) {
      long deadline = System.nanoTime() + ANIMATOR_PATIENCE_NANOS;
      while (!animator.isAnimating() && !animator.isPaused() && System.nanoTime() - deadline < 0) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
    }
  }

  private static boolean isOwnThread(GLWindow window) {
    EDTUtil thread = window.getScreen().getDisplay().getEDTUtil();
    return thread != null && thread.isCurrentThreadEDT();
  }

  /** Told that there is no display, JAWTUtil loads no library and takes no native lock. */
  @Intercepts(callsTo = "java.awt.GraphicsEnvironment", from = JAWT)
  public static boolean isHeadless() {
    return true;
  }

  /** The rest of JOGL still hears the truth. */
  @Replaces(JAWT)
  public static boolean isHeadlessMode() {
    return GraphicsEnvironment.isHeadless();
  }

  // JAWTUtil would start AWT to fetch font hints that nobody reads. An offscreen program should
  // neither wait for that, nor fail because DISPLAY names a server that is gone.

  @Intercepts(callsTo = "java.awt.EventQueue", from = JAWT)
  public static boolean isDispatchThread() {
    return false;
  }

  @Intercepts(callsTo = "java.awt.EventQueue", from = JAWT)
  public static void invokeAndWait(Runnable fetchFontHints) {}
}
