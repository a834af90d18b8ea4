package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.gltest.TepuiOnly;

/** A double-buffered drawable with no alpha, as a window system uses it. Colours are 0xAARRGGBB. */
@TepuiOnly("the drawables of swrast")
class DrawableTest {
  private static final Config CONFIG = new Config(0, 16, 0, 0, 0, true);
  private static final int BLACK = 0xFF000000;
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  private final Settings settings = Settings.load();
  private final Backend backend = Backend.of(settings);
  private final Drawable drawable = backend.createDrawable(CONFIG, 1, 2, settings);
  private final BackendContext context =
      backend.createContext(Profile.GL_2_1, CONFIG, false, null, settings);
  private final EntryPoints gl = context.entryPoints();

  @BeforeEach
  void makeCurrent() {
    context.makeCurrent(drawable, drawable);
  }

  @AfterEach
  void close() {
    assertThat(gl.glGetError()).isEqualTo(GL_NO_ERROR);
    context.close();
    drawable.close();
  }

  @Test
  void drawingShowsOnlyAfterASwapAndTopRowFirst() {
    fillBottom(RED);
    assertThat(shown()).containsExactly(BLACK, BLACK);
    assertThat(drawable.frontChanged()).isFalse();
    drawable.swap();
    assertThat(drawable.frontChanged()).isTrue();
    assertThat(shown()).containsExactly(BLACK, RED);
  }

  @Test
  void theFrontBufferHoldsTheSwappedFrameWhileTheBackMovesOn() {
    fillBottom(RED);
    drawable.swap();
    fillBottom(BLUE);
    assertThat(bottom()).isEqualTo(BLUE);
    gl.glReadBuffer(GL_FRONT);
    assertThat(bottom()).isEqualTo(RED);
  }

  @Test
  void drawingToTheFrontGoesOverTheSwappedFrame() {
    gl.glClearColor(0, 0, 1, 0);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    drawable.swap();
    assertThat(shown()).containsExactly(BLUE, BLUE);
    gl.glDrawBuffer(GL_FRONT);
    fillBottom(RED);
    assertThat(drawable.frontChanged()).isTrue();
    assertThat(shown()).containsExactly(BLUE, RED);
  }

  @Test
  void aResizeReachesTheNextCommand() {
    drawable.resize(3, 1);
    gl.glClearColor(1, 0, 0, 0);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    drawable.swap();
    assertThat(shown()).containsExactly(RED, RED, RED);
  }

  @Test
  void readingAndDrawingMayUseDifferentDrawables() {
    fillBottom(RED);
    try (Drawable other = backend.createDrawable(CONFIG, 1, 1, settings)) {
      context.makeCurrent(other, drawable);
      gl.glCopyPixels(0, 0, 1, 1, GL_COLOR);
      context.makeCurrent(other, other);
      assertThat(bottom()).isEqualTo(RED);
    }
  }

  @Test
  void withNoDrawableTheDefaultFramebufferIsUndefined() {
    context.makeCurrent(null, null);
    assertThat(gl.glCheckFramebufferStatus(GL_FRAMEBUFFER)).isEqualTo(GL_FRAMEBUFFER_UNDEFINED);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    assertThat(gl.glGetError()).isEqualTo(GL_INVALID_FRAMEBUFFER_OPERATION);
  }

  private void fillBottom(int color) {
    gl.glColor3ub((byte) (color >> 16), (byte) (color >> 8), (byte) color);
    gl.glRectf(-1, -1, 1, 0);
  }

  private int bottom() {
    IntBuffer pixel = IntBuffer.allocate(1);
    gl.glReadPixels(0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, Pointer.to(pixel));
    return pixel.get(0);
  }

  private int[] shown() {
    IntBuffer pixels = IntBuffer.allocate(drawable.width() * drawable.height());
    drawable.readFront(pixels, drawable.width());
    return pixels.array();
  }
}
