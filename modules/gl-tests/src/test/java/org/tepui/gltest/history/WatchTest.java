package org.tepui.gltest.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;

import org.junit.jupiter.api.Test;
import org.tepui.PixelHistory;
import org.tepui.junit.WithContext;

/** Starting and ending a watch, and its text. */
class WatchTest extends HistoryTest {
  @Test
  void yCountsFromTheBottom() {
    quad(X, Y, X + 1, Y + 1, 0);
    assertThat(only().after().colors()).containsExactly(context.image().getRGB(X, SIZE - 1 - Y));
  }

  @Test
  void onlyWhatIsDrawnDuringTheWatchIsRecorded() {
    fill();
    PixelHistory second = context.watchPixel(X, Y);
    fill();
    history.close();
    history.close();
    fill();
    context.close();
    assertThat(history.events()).hasSize(2);
    assertThat(second.events()).hasSize(2).first().isEqualTo(history.events().get(1));
  }

  @Test
  void pixelBeyondTheFramebufferIsNeverTouched() {
    try (PixelHistory outside = context.watchPixel(SIZE, 0)) {
      gl.glClear(GL_COLOR_BUFFER_BIT);
      fill();
      assertThat(outside).hasToString("Nothing touched pixel 16,0.\n");
    }
  }

  @Test
  void misuseIsRefused() {
    assertThatThrownBy(() -> context.watchPixel(3, -1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("the pixel is 3,-1; expected each from 0 to 8191");
    gl.glBegin(GL_POINTS);
    assertThatThrownBy(() -> context.watchPixel(0, 0)).isInstanceOf(IllegalStateException.class);
    gl.glEnd();
  }

  @Test
  @WithContext(width = SIZE, height = SIZE, samples = 4, alphaBits = 0, depthBits = 0)
  void textJoinsSamplesThatFaredAlikeAndRepeatsNoValue() {
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    color(RED);
    quad(0, 0, SIZE, 100, -1);
    assertThat(history.toString().replaceAll(" at .*", ""))
        .isEqualTo(
            """
            glClear
              samples 0 1 2 3: stencil cleared
                before  colour 0 0 0 255, stencil 0
            glEnd
              quad 0, samples 0 1 2 3: front face
                shader  colour (1, 0, 0, 1), depth 0
                after   colour 255 0 0 255, stencil 0
            """);
  }
}
