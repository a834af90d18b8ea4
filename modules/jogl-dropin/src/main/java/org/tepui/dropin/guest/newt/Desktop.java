package org.tepui.dropin.guest.newt;

import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.LoggerFactory;

/**
 * AWT, as the place where NEWT's windows appear. A NEWT window does not keep the JVM alive, but an
 * AWT frame does, so the frames are taken down when nothing else is left of the program.
 */
final class Desktop {
  private static final boolean AVAILABLE = connect();
  private static final long CHECK_MILLIS = 200;
  private static final Set<Window> FRAMES = ConcurrentHashMap.newKeySet();

  private static boolean watching;

  private Desktop() {}

  static boolean isAvailable() {
    return AVAILABLE;
  }

  static synchronized Frame openFrame() {
    var frame = new Frame();
    FRAMES.add(frame);
    if (!watching) {
      watching = true;
      var watcher = new Thread(Desktop::watch, "tepui-window-watcher");
      watcher.setDaemon(true);
      watcher.start();
    }
    return frame;
  }

  static void close(Window frame) {
    FRAMES.remove(frame);
    frame.dispose();
  }

  private static boolean connect() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError e) {
      LoggerFactory.getLogger(Desktop.class).warn("Windows will not be shown: {}", e.getMessage());
      return false;
    }
  }

  private static void watch() {
    while (keepWatching()) {
      try {
        Thread.sleep(CHECK_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
      if (onlyAwtIsLeft()) {
        EventQueue.invokeLater(Desktop::closeAllUnlessProgramHasWindows);
      }
    }
  }

  private static synchronized boolean keepWatching() {
    watching = !FRAMES.isEmpty();
    return watching;
  }

  private static boolean onlyAwtIsLeft() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread[] threads = new Thread[2 * root.activeCount()];
    return Arrays.stream(threads, 0, root.enumerate(threads))
        .filter(thread -> !thread.isDaemon())
        .allMatch(thread -> thread.getName().matches("AWT-.*|DestroyJavaVM"));
  }

  private static void closeAllUnlessProgramHasWindows() {
    if (Arrays.stream(Window.getWindows()).filter(Window::isDisplayable).allMatch(FRAMES::contains)
        && onlyAwtIsLeft()) {
      FRAMES.forEach(Desktop::close);
    }
  }
}
