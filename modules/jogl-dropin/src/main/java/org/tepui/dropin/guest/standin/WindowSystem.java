package org.tepui.dropin.guest.standin;

import com.jogamp.opengl.GLEventListener;
import java.awt.GraphicsEnvironment;
import jogamp.opengl.GLDrawableHelper;
import org.tepui.dropin.patch.StandIn.Intercepts;
import org.tepui.dropin.patch.StandIn.Replaces;

/** Puts Tepui's window system, which is drawn with AWT, in the place of X11, Windows or Cocoa. */
public final class WindowSystem {
  private static final String JAWT = "jogamp.nativewindow.jawt.JAWTUtil";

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
   * Processing shows its window on NEWT's thread while it starts its animator, and never draws if
   * that thread initialises it. A real window takes long enough to appear; ours can win the race,
   * so the first frame is left to the animator.
   */
  @Intercepts(callsTo = "jogamp.opengl.GLDrawableHelper", from = "jogamp.opengl.GLAutoDrawableBase")
  public static boolean isAnimatorAnimatingOnOtherThread(GLDrawableHelper helper) {
    if (helper.getAnimator() != null && helper.getGLEventListenerCount() > 0) {
      GLEventListener listener = helper.getGLEventListener(0);
      if (!helper.getGLEventListenerInitState(listener)
          && listener.getClass().getName().startsWith("processing.opengl.")) {
        return true;
      }
    }
    return helper.isAnimatorAnimatingOnOtherThread();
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
