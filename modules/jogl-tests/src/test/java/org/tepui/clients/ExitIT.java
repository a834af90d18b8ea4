package org.tepui.clients;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.clients.programs.Quitter;

/** With the system's GL, two copies of JOGL run their shutdown hooks beside the drawing thread. */
class ExitIT extends OnXvfb {
  @ParameterizedTest
  @CsvSource({"jogl, window, drawing", "compare, offscreen, main"})
  void exitInMidFrameEndsTheProgramWithItsStatus(String backend, String kind, String thread)
      throws Exception {
    Launch launch = Launch.withAgent(Quitter.class).backend(backend).on(display);
    try (Child child = launch.start(folder, kind, thread)) {
      child.awaitExit(Quitter.STATUS);
    }
  }
}
