package org.tepui.gdx;

import static com.badlogic.gdx.graphics.GL20.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GdxRunnerTest {
  private static final int[] RGBA = {0xFF0000FF, 0x00FF00FF, 0x0000FFFF, 0xFFFF00FF};

  @Test
  void aTextureDrawnThroughSpriteBatchReadsBackAsItsFourColours() {
    try (GdxRunner game = GdxRunner.start(new ApplicationAdapter() {}, 8, 8)) {
      var pixmap = new Pixmap(2, 2, Pixmap.Format.RGBA8888);
      for (int i = 0; i < 4; i++) {
        pixmap.drawPixel(i % 2, i / 2, RGBA[i]);
      }
      var batch = new SpriteBatch();
      batch.begin();
      batch.draw(new Texture(pixmap), 0, 0, 8, 8);
      batch.end();

      BufferedImage image = game.image();
      for (int i = 0; i < 4; i++) {
        assertThat(image.getRGB(7 * (i % 2), 7 * (i / 2)))
            .isEqualTo(Integer.rotateRight(RGBA[i], 8));
      }
    }
  }

  @Test
  void anEmptyFramebufferLacksAnAttachmentUntilItGetsOne() {
    try (var unused = GdxRunner.start(new ApplicationAdapter() {}, 8, 8)) {
      Gdx.gl.glBindFramebuffer(GL_FRAMEBUFFER, Gdx.gl.glGenFramebuffer());
      assertThat(Gdx.gl.glCheckFramebufferStatus(GL_FRAMEBUFFER))
          .isEqualTo(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);

      int texture = new Texture(4, 4, Pixmap.Format.RGBA8888).getTextureObjectHandle();
      Gdx.gl.glFramebufferTexture2D(
          GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
      assertThat(Gdx.gl.glCheckFramebufferStatus(GL_FRAMEBUFFER))
          .isEqualTo(GL_FRAMEBUFFER_COMPLETE);
    }
  }

  @Test
  void shadersReportTheirNamesAndTheirMistakes() {
    try (var unused = GdxRunner.start(new ApplicationAdapter() {}, 8, 8)) {
      ShaderProgram good = SpriteBatch.createDefaultShader();
      assertThat(good.getUniforms()).containsExactlyInAnyOrder("u_projTrans", "u_texture");
      assertThat(good.getAttributes()).contains("a_position");

      var bad = new ShaderProgram("void main() { gl_Position = nowhere; }", "void main() {}");
      assertThat(bad.getLog()).contains("nowhere");
    }
  }

  @Test
  void theApplicationLivesItsWholeLifeOnTheCallersClock() {
    List<String> events = new ArrayList<>();
    var listener =
        new ApplicationAdapter() {
          @Override
          public void create() {
            events.add("create");
            Gdx.app.postRunnable(() -> events.add("posted"));
          }

          @Override
          public void resize(int width, int height) {
            events.add(width + "x" + height);
          }

          @Override
          public void render() {
            events.add(
                "frame " + Gdx.graphics.getFrameId() + " after " + Gdx.graphics.getDeltaTime());
            Gdx.app.exit();
          }

          @Override
          public void dispose() {
            events.add("dispose");
          }
        };
    GdxRunner game = GdxRunner.start(listener, 6, 4);
    game.step(0.5f);
    assertThat(game.isRunning()).isTrue();
    game.step(0.25f);
    assertThat(game.isRunning()).isFalse();
    game.close();
    game.close();

    assertThat(events)
        .containsExactly(
            "create", "6x4", "posted", "frame 0 after 0.5", "frame 1 after 0.25", "dispose");
    assertThatThrownBy(() -> game.step(0)).hasMessageContaining("closed");
  }
}
