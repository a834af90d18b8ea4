package org.tepui.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.app.SimpleApplication;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Quad;
import org.junit.jupiter.api.Test;

class JmeRunnerTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLACK = 0xFF000000;

  /** A red square at the top left that moves right at 100 pixels a second, and stops after two. */
  private static final class Slider extends SimpleApplication {
    private final Geometry square = new Geometry("square", new Quad(20, 20));

    @Override
    public void simpleInitApp() {
      var material = new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md");
      material.setColor("Color", ColorRGBA.Red);
      square.setMaterial(material);
      guiNode.attachChild(square.move(0, cam.getHeight() - 20, 0));
    }

    @Override
    public void simpleUpdate(float seconds) {
      square.move(100 * seconds, 0, 0);
      if (timer.getTimeInSeconds() >= 2) {
        stop(true);
      }
    }
  }

  @Test
  void framesFollowTheCallersClockUntilTheApplicationStops() {
    try (JmeRunner game = JmeRunner.start(new Slider(), 320, 400)) {
      game.step(0);
      assertThat(game.image().getRGB(10, 10)).isEqualTo(RED);
      game.step(1);
      assertThat(game.image().getRGB(10, 10)).isEqualTo(BLACK);
      assertThat(game.image().getRGB(110, 10)).isEqualTo(RED);
      assertThat(game.isRunning()).isTrue();
      game.step(1);
      assertThat(game.isRunning()).isFalse();
    }
  }

  @Test
  void theApplicationsExceptionReachesTheCaller() {
    var broken =
        new SimpleApplication() {
          @Override
          public void simpleInitApp() {
            throw new IllegalArgumentException("no such level");
          }
        };
    assertThatThrownBy(() -> JmeRunner.start(broken, 8, 8)).hasMessage("no such level");
  }
}
