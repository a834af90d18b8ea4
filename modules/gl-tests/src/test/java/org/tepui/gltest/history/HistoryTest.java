package org.tepui.gltest.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.tepui.PixelEvent;
import org.tepui.PixelEvent.Outcome;
import org.tepui.PixelHistory;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

/** Watches one pixel of a cleared framebuffer, whose object coordinates count pixels. */
@TepuiOnly("pixel history is Tepui's own")
abstract class HistoryTest extends GlTest {
  static final int X = 5;
  static final int Y = 9;

  PixelHistory history;

  @BeforeEach
  final void watch() {
    usePixelCoordinates();
    history = context.watchPixel(X, Y);
  }

  /** The one event since the last call of this or of {@link #take}. */
  PixelEvent only() {
    List<PixelEvent> events = take();
    assertThat(events).hasSize(1);
    return events.get(0);
  }

  /** The events since the last call. */
  List<PixelEvent> take() {
    history.close();
    List<PixelEvent> events = history.events();
    history = context.watchPixel(X, Y);
    return events;
  }

  void assertOnly(Outcome outcome, String explanation) {
    PixelEvent event = only();
    assertThat(event.explanation()).isEqualTo(explanation);
    assertThat(event.outcome()).isEqualTo(outcome);
  }

  /** Draws from pairs of x and y. */
  void draw(int mode, float... corners) {
    gl.glBegin(mode);
    for (int i = 0; i < corners.length; i += 2) {
      gl.glVertex2f(corners[i], corners[i + 1]);
    }
    gl.glEnd();
  }

  void fillBackFacing() {
    quad(SIZE, 0, 0, SIZE, 0);
  }

  /** Binds a new framebuffer object with RGBA textures 1 and up, and no depth or stencil. */
  void bindFramebuffer(int name, int colors) {
    gl.glBindFramebuffer(GL_FRAMEBUFFER, name);
    for (int i = 0; i < colors; i++) {
      gl.glBindTexture(GL_TEXTURE_2D, 1 + i);
      ByteBuffer zeros = ByteBuffer.allocate(4 * SIZE * SIZE);
      gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
      gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + i, GL_TEXTURE_2D, 1 + i, 0);
    }
  }
}
