package org.tepui.dropin.guest.standin;

import java.awt.GraphicsEnvironment;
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
