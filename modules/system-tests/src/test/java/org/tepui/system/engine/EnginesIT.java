package org.tepui.system.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tepui.gdx.GdxRunner;
import org.tepui.jme.JmeRunner;
import org.tepui.system.Run;
import org.tepui.system.driver.Programs;

/** Each scene on Tepui, against the same scene on its library's own window backend on llvmpipe. */
@Tag("peers")
class EnginesIT {
  /** The pictures stay here, to be looked at. */
  private static final Path FOLDER = Run.ROOT.resolve("modules/system-tests/target/engines");

  @BeforeAll
  static void makeFolder() throws IOException {
    Files.createDirectories(FOLDER);
  }

  @Test
  void libGdxDrawsThroughItsAdapter() throws Exception {
    try (GdxRunner game = GdxRunner.start(new GdxScene(), Frames.WIDTH, Frames.HEIGHT)) {
      game.step(0);
      assertLooksAsOnLlvmpipe(GdxScene.class, game.image());
    }
  }

  @Test
  void jMonkeyEngineDrawsThroughItsAdapter() throws Exception {
    try (JmeRunner game = JmeRunner.start(new JmeScene(), JmeScene.settings())) {
      for (int frame = 0; frame < JmeScene.FRAMES; frame++) {
        game.step(0);
      }
      assertLooksAsOnLlvmpipe(JmeScene.class, game.image());
    }
  }

  /** With no other JVM to be had, the driver can only have joined the program's. */
  @Test
  void lwjglDrawsThroughTheNativeDriverInItsOwnJvm() throws Exception {
    Programs tepui = Programs.onTepui(FOLDER).with("TEPUI_JAVA_HOME", "absent");
    assertLooksAsOnLlvmpipe(LwjglScene.class, inWindow(LwjglScene.class, tepui, "Tepui"));
  }

  private static void assertLooksAsOnLlvmpipe(Class<?> scene, BufferedImage image)
      throws Exception {
    ImageIO.write(image, "png", FOLDER.resolve(scene.getSimpleName() + "-Tepui.png").toFile());
    int[] actual = pixels(image);
    int[] expected = pixels(inWindow(scene, Programs.onLlvmpipe(FOLDER), "llvmpipe"));

    assertThat(Arrays.stream(expected).distinct().count())
        .as("colours in the scene")
        .isGreaterThan(200);
    assertThat(
            IntStream.range(0, expected.length).filter(i -> apart(actual[i], expected[i])).count())
        .as("pixels more than 4 of 255 from llvmpipe's")
        .isLessThanOrEqualTo(expected.length / 200);
  }

  private static BufferedImage inWindow(Class<?> scene, Programs driver, String renderer)
      throws Exception {
    Path file = FOLDER.resolve(scene.getSimpleName() + "-" + renderer + ".png");
    Files.deleteIfExists(file);
    String classPath = System.getProperty("java.class.path");
    Run run = driver.runInXvfb(Run.JAVA, "-cp", classPath, scene.getName(), file.toString());
    assertThat(run.succeeded().out()).as(run.err()).contains(renderer);
    return ImageIO.read(file.toFile());
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, Frames.WIDTH, Frames.HEIGHT, null, 0, Frames.WIDTH);
  }

  private static boolean apart(int a, int b) {
    return IntStream.of(0, 8, 16)
        .anyMatch(shift -> Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)) > 4);
  }
}
