package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.clients.Pictures.assertClose;
import static org.tepui.clients.Pictures.read;

import java.awt.image.BufferedImage;
import org.jogamp.java3d.Canvas3D;
import org.jogamp.java3d.utils.universe.SimpleUniverse;
import org.jogamp.vecmath.Point3d;
import org.junit.jupiter.api.Test;
import org.tepui.clients.programs.Universe;

/** Java 3D, with lights and a texture. */
class Java3dIT extends OnXvfb {
  @Test
  void aUniverseLooksAsItDoesOnLlvmpipeOnAndOffScreen() throws Exception {
    BufferedImage[] window = new BufferedImage[1];
    Launch stock =
        Launch.stock(Universe.class).flags("--add-opens", "java.desktop/sun.awt=ALL-UNNAMED");
    try (Child program = withJava3d(stock).start(reference())) {
      program.awaitOutput("saved");
      program.eventually(
          () -> {
            window[0] = display.photograph(display.awaitWindow(program, "java3d"));
            assertThat(Pictures.colorCount(window[0])).isGreaterThan(1000);
          });
    }
    try (Child program = withJava3d(Launch.withAgent(Universe.class)).start(folder)) {
      program.awaitOutput("saved");
      assertClose("the offscreen canvas", read(folder, "java3d"), read(reference(), "java3d"));
      String id = display.awaitWindow(program, "java3d");
      program.eventually(() -> assertClose("the window", display.photograph(id), window[0]));
      assertThat(program.output()).doesNotContain("Exception");
    }
  }

  private Launch withJava3d(Launch launch) {
    return launch.librariesOf(Canvas3D.class, SimpleUniverse.class, Point3d.class).on(display);
  }
}
