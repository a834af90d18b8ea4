package org.tepui.clients;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a display, and a folder that is kept if the test fails. */
@Tag("peers")
abstract class OnXvfb {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  Xvfb display;

  @BeforeEach
  void startDisplay() throws Exception {
    display = new Xvfb(folder);
  }

  @AfterEach
  void stopDisplay() {
    display.close();
  }

  /** Where the program runs on a stock JOGL and llvmpipe. */
  Path reference() {
    return folder.resolve("llvmpipe");
  }
}
