package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jogamp.java3d.Canvas3D;
import org.jogamp.java3d.utils.universe.SimpleUniverse;
import org.jogamp.vecmath.Point3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.api.spi.Backend;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.FrameEnd;
import org.tepui.capture.replay.Replayer;
import org.tepui.clients.programs.Sketch;
import org.tepui.clients.programs.Universe;
import org.tepui.picture.Frame;
import processing.core.PApplet;

/** Captures of real clients replay to the very pixels that the clients got. */
class CaptureIT extends OnXvfb {
  private static final String CAPTURE = "-Dtepui.capture=calls.tcap";

  @ParameterizedTest
  @CsvSource({"P2D", "P3D-smooth"})
  void processing(String name) throws Exception {
    Launch.withAgent(Sketch.class)
        .flags(CAPTURE)
        .librariesOf(PApplet.class, kotlin.Unit.class)
        .on(display)
        .run(folder, name.split("-"));

    Capture capture = Capture.open(folder.resolve("calls.tcap"));
    assertThat(capture.isCut()).isFalse();
    assertThat(replay(capture, capture.lastFrame())).isEqualTo(colors(Pictures.read(folder, name)));
  }

  @Test
  void java3dOnAndOffScreen() throws Exception {
    BufferedImage[] window = new BufferedImage[1];
    Launch launch =
        Launch.withAgent(Universe.class)
            .flags(CAPTURE)
            .librariesOf(Canvas3D.class, SimpleUniverse.class, Point3d.class)
            .on(display);
    try (Child program = launch.start(folder)) {
      program.awaitOutput("saved");
      program.eventually(
          () -> {
            window[0] = display.photograph(display.awaitWindow(program, "java3d"));
            assertThat(Pictures.colorCount(window[0])).isGreaterThan(1000);
          });
    }

    Capture capture = Capture.open(folder.resolve("calls.tcap"));
    List<int[]> frames = new ArrayList<>();
    for (int number = 1; number <= capture.frames(); number++) {
      frames.add(replay(capture, capture.frame(number)));
    }
    assertThat(frames).contains(colors(window[0]), colors(Pictures.read(folder, "java3d")));
  }

  private static int[] replay(Capture capture, FrameEnd frame) throws Exception {
    try (var replayer = new Replayer(capture, Backend.named("swrast"))) {
      return replayer.picture(frame).opaque().colors();
    }
  }

  private static int[] colors(BufferedImage image) {
    assertThat(Pictures.colorCount(image)).isGreaterThan(100);
    return Frame.of(image).opaque().colors();
  }
}
