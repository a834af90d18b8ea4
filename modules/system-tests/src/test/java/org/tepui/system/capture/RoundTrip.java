package org.tepui.system.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.api.spi.Backend;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.Replayer;

/** Records scenes on one backend and replays them on others. As a program, it needs a display. */
final class RoundTrip {
  private static final String[] BACKENDS = {"swrast", "jogl", "compare"};

  private RoundTrip() {}

  public static void main(String[] args) throws IOException {
    for (Scene scene : Scene.values()) {
      for (String backend : BACKENDS) {
        check(scene, Path.of(scene + "-" + backend + ".tcap"), backend, BACKENDS);
      }
    }
  }

  static void check(Scene scene, Path file, String recording, String... replaying)
      throws IOException {
    assertThat(scene.record(recording, file).colors())
        .as("%s on %s", scene, recording)
        .isEqualTo(scene.expected());
    Capture capture = Capture.open(file);
    for (String backend : replaying) {
      try (var replayer = new Replayer(capture, Backend.named(backend))) {
        assertThat(replayer.picture(capture.lastFrame()).opaque().colors())
            .as("%s from %s to %s", scene, recording, backend)
            .isEqualTo(scene.expected());
      }
    }
  }
}
