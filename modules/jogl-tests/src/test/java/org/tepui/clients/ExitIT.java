package org.tepui.clients;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.clients.programs.Quitter;

/**
 * JOGL's shutdown hooks run beside the drawing thread; with the system's GL, those of two copies.
 */
class ExitIT extends OnXvfb {
  @ParameterizedTest
  @CsvSource({"jogl, window, drawing", "compare, window, main"})
  void exitInMidFrameEndsTheProgramWithItsStatus(String backend, String kind, String thread)
      throws Exception {
    Launch launch = Launch.withAgent(Quitter.class).backend(backend).on(display);
    try (Child child = launch.start(folder, kind, thread)) {
      child.awaitExit(Quitter.STATUS);
    }
  }
}
