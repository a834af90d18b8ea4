package org.tepui.system.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.gdx.GdxRunner;
import org.tepui.jme.JmeRunner;
import org.tepui.junit.Screenshot;
import org.tepui.junit.WithContext;
import org.tepui.picture.Png;
import org.tepui.system.Run;
import org.tepui.system.driver.Programs;

/** Each scene on Tepui, against a picture of it from its library's own window on llvmpipe. */
@WithContext
class EnginesIT {
  /** Half a percent of the pixels. */
  private static final int BUDGET = Frames.WIDTH * Frames.HEIGHT / 200;

  @TempDir Path folder;

  @Test
  void libGdxDrawsThroughItsAdapter(Screenshot screenshot) {
    try (GdxRunner game = GdxRunner.start(new GdxScene(), Frames.WIDTH, Frames.HEIGHT)) {
      game.step(0);
      picture(screenshot, GdxScene.class).budget(BUDGET).assertMatches(game.image());
    }
  }

  @Test
  void jMonkeyEngineDrawsThroughItsAdapter(Screenshot screenshot) {
    try (JmeRunner game = JmeRunner.start(new JmeScene(), JmeScene.settings())) {
      for (int frame = 0; frame < JmeScene.FRAMES; frame++) {
        game.step(0);
      }
      picture(screenshot, JmeScene.class).budget(BUDGET).assertMatches(game.image());
    }
  }

  /** With no other JVM to be had, the driver can only have joined the program's. */
  @Test
  @Tag("peers")
  void lwjglDrawsThroughTheNativeDriverInItsOwnJvm(Screenshot screenshot) throws Exception {
    Programs tepui = Programs.onTepui(folder).with("TEPUI_JAVA_HOME", "absent");
    BufferedImage image = inWindow(LwjglScene.class, tepui, "Tepui");
    picture(screenshot, LwjglScene.class).budget(BUDGET).assertMatches(image);
  }

  @ParameterizedTest
  @ValueSource(classes = {GdxScene.class, JmeScene.class, LwjglScene.class})
  @Tag("peers")
  void theStoredPictureIsLlvmpipes(Class<?> scene, Screenshot screenshot) throws Exception {
    picture(screenshot, scene)
        .assertMatches(inWindow(scene, Programs.onLlvmpipe(folder), "llvmpipe"));
  }

  private static Screenshot picture(Screenshot screenshot, Class<?> scene) {
    return screenshot.shared(scene.getSimpleName()).tolerance(4);
  }

  private BufferedImage inWindow(Class<?> scene, Programs driver, String renderer)
      throws Exception {
    Path file = folder.resolve("window.png");
    String classPath = System.getProperty("java.class.path");
    Run run = driver.runInXvfb(Run.JAVA, "-cp", classPath, scene.getName(), file.toString());
    assertThat(run.succeeded().out()).as(run.err()).contains(renderer);
    // libGDX saves alpha too, which a window does not show.
    Png.write(Png.read(file).opaque(), file);
    return ImageIO.read(file.toFile());
  }
}
