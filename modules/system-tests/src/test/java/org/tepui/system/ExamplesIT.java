package org.tepui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesIT {
  private static final List<String> EXAMPLES =
      List.of("shadow-volumes", "outline", "decals", "solid-geometry", "mirror", "paths");

  /** The percentage of pixels that may be more than 4 of 255 from llvmpipe's. */
  private static final double BUDGET = 0.3;

  @TempDir Path folder;

  @Test
  void aCopyOfTheJarAloneRendersEachExampleWithNoDisplayAndNoGlError() throws Exception {
    Files.copy(Run.JAR, folder.resolve("a copy.jar"));
    var command = List.of(Run.JAVA, "-jar", "a copy.jar", "demo");
    Run run = Run.of(folder, Map.of("TEPUI_DEBUG", "throw"), command).succeeded();

    List<Path> pictures = run.out().lines().map(Path::of).toList();
    assertThat(pictures)
        .map(picture -> picture.getFileName().toString().replace(".png", ""))
        .isEqualTo(EXAMPLES);
    for (Path picture : pictures) {
      BufferedImage image = ImageIO.read(picture.toFile());
      int[] pixels = image.getRGB(0, 0, 1280, 720, null, 0, 1280);
      assertThat(Arrays.stream(pixels).distinct().count()).as("%s", picture).isGreaterThan(1000);
    }
  }

  @Test
  @Tag("peers")
  void eachExampleIsWithinItsBudgetOfLlvmpipe() throws Exception {
    var settings =
        Map.of(
            "TEPUI_BACKEND", "compare", "LIBGL_ALWAYS_SOFTWARE", "1", "GALLIUM_DRIVER", "llvmpipe");
    var command = List.of("xvfb-run", "-a", Run.JAVA, "-jar", Run.JAR.toString(), "demo");
    Run run = Run.of(folder, settings, command).succeeded();

    String log = run.out() + run.err();
    List<Double> percentages =
        Pattern.compile("colour \\d+ \\(([\\d.]+)%")
            .matcher(log)
            .results()
            .map(match -> Double.valueOf(match.group(1)))
            .toList();
    assertThat(percentages)
        .as(log)
        .hasSize(EXAMPLES.size())
        .allMatch(percentage -> percentage <= BUDGET);
    assertThat(log).doesNotContain("on the system's GL");
  }
}
