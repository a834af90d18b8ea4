package org.tepui.dropin.patch;

import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Settings;

/**
 * Loads swrast's classes on another thread while JOGL loads its own, by making a context and
 * throwing it away. Each takes a good part of the time to the first frame.
 */
public final class HeadStart implements Runnable {
  private static @Nullable Thread thread;

  private HeadStart() {}

  /** Only the first call does anything. */
  static synchronized void begin() {
    if (thread == null) {
      thread = new Thread(new HeadStart(), "tepui-head-start");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Two threads that initialise the same classes could deadlock, so the first use waits. */
  public static synchronized void await() {
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    try {
      Settings settings = Settings.load();
      if (settings.backend().equals("swrast")) {
        Backend.named("swrast")
            .createContext(settings.highest(false), Config.DEFAULT, false, null, settings)
            .close();
      }
    } catch (RuntimeException e) {
      // The program's own first context meets the same fault, and reports it.
      LoggerFactory.getLogger(HeadStart.class).debug("No head start", e);
    }
  }
}
