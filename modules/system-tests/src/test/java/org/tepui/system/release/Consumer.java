package org.tepui.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.tepui.system.Run;

/** A user's project: one dependency, and five lines that paint half a picture green. */
final class Consumer {
  static final String PROJECT = "modules/system-tests/src/test/consumer";
  static final Path SOURCES = Run.ROOT.resolve(PROJECT).resolve("src/main/java");

  private Consumer() {}

  static void assertHasDrawnIn(Path folder) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve("left-half.png").toFile());
    assertThat(image.getRGB(0, 0, 32, 64, null, 0, 32)).containsOnly(0xFF00FF00);
    assertThat(image.getRGB(32, 0, 32, 64, null, 0, 32)).containsOnly(0xFF000000);
  }
}
