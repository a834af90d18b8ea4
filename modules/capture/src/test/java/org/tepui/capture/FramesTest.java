package org.tepui.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;
import static org.tepui.capture.Captures.*;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.Replayer;

/** What counts as a frame. */
class FramesTest {
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("frames.tcap");
  }

  @Test
  void eachImageThatFollowsDrawingIsAFrameAndSoIsWhatIsLeft() throws Exception {
    try (Context context = record(file)) {
      clear(context.gl(), RED);
      context.image();
      context.image();
      clear(context.gl(), BLUE);
      context.gl().glFinish();
      clear(context.gl(), GREEN);
      context.image();
      clear(context.gl(), BLUE);
    }
    assertThat(frameColors(file)).containsExactly(RED, GREEN, BLUE);
  }

  @Test
  void aProgramThatShowsNothingEndsFramesByFinishingOrReading() throws Exception {
    try (Context context = record(file)) {
      GL gl = context.gl();
      clear(gl, RED);
      gl.glFinish();
      clear(gl, GREEN);
      gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, ByteBuffer.allocate(4));
      gl.glNewList(1, GL_COMPILE);
      clear(gl, BLUE);
      gl.glEndList();
    }
    assertThat(frameColors(file)).containsExactly(RED, GREEN);
  }

  @Test
  void aProgramThatDrawsOnlyIntoAFramebufferObjectHasItsFramesThere() throws Exception {
    try (Context context =
        Context.builder(1, 1).es(2, 0).property("tepui.capture", "" + file).open()) {
      GL gl = context.gl();
      gl.glBindTexture(GL_TEXTURE_2D, 7);
      gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 24, 10, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
      gl.glBindFramebuffer(GL_FRAMEBUFFER, 3);
      gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 7, 0);
      clear(gl, GREEN);
      gl.glFinish();
      clear(gl, BLUE);
    }
    Capture capture = Capture.open(file);
    assertThat(frameColors(file)).containsExactly(GREEN, BLUE);
    assertThat(replay(capture, capture.lastFrame()).size()).isEqualTo("24x10");
  }

  @Test
  void aWindowHasTheFramesThatWereSwappedAtTheSizesThatTheyHad() throws Exception {
    try (Drawable window = openWindow();
        BackendContext context = openContext(window)) {
      context.makeCurrent(window, window);
      EntryPoints gl = context.entryPoints();
      for (int frame = 0; frame < 3; frame++) {
        window.resize(8 + frame, 8);
        gl.glClearColor(frame % 2, frame, 1, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        if (frame < 2) {
          context.endFrame();
          window.swap();
        }
      }
    }
    Capture capture = Capture.open(file);
    assertThat(frameColors(file)).containsExactly(BLUE, 0xFFFFFF);
    assertThat(replay(capture, capture.lastFrame()).size()).isEqualTo("9x8");
  }

  /**
   * As does a JOGL program that calls display() once, and then makes the context current itself.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void whatIsReadAfterTheLastFrameThatIsShownCounts(int framebuffer) throws Exception {
    try (Drawable window = openWindow();
        BackendContext context = openContext(window)) {
      EntryPoints gl = context.entryPoints();
      if (framebuffer == 0) {
        context.makeCurrent(window, window);
      } else {
        gl.glBindRenderbuffer(GL_RENDERBUFFER, 1);
        gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 8, 8);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
      }
      for (int blue = 1; blue <= 6; blue++) {
        gl.glClearColor(0, 0, blue / 255f, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        for (int twice = 0; twice < 2 && blue < 6; twice++) {
          gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Pointer.to(new byte[4]));
        }
        if (blue == 1 || blue == 3) {
          context.endFrame(framebuffer, 8, 8);
          window.swap();
        }
      }
    }
    assertThat(frameColors(file)).containsExactly(1, 3, 4, 5);
  }

  @Test
  void theLastFrameIsTheOneThatWasDrawnLast() throws Exception {
    try (Context early = record(file);
        Context late = record(file)) {
      clear(early.gl(), RED);
      clear(late.gl(), GREEN);
      late.image();
    }
    Capture capture = Capture.open(file);
    assertThat(replay(capture, capture.lastFrame()).colors()).containsOnly(0xFF000000 | GREEN);
  }

  @Test
  void aCaptureWithNoDrawingSaysSo() throws Exception {
    record(file).close();
    assertThatThrownBy(Capture.open(file)::lastFrame)
        .hasMessageContaining("nothing in it is drawn");
  }

  @Test
  void aReplayCanStopWithinAPrimitive() throws Exception {
    try (Context context = record(file)) {
      GL gl = context.gl();
      gl.glBegin(GL_TRIANGLES);
      gl.glVertex2f(-1, -1);
      gl.glVertex2f(3, -1);
      gl.glVertex2f(-1, 3);
      gl.glColor3f(1, 0, 0);
    }
    try (var replayer = new Replayer(Capture.open(file), SWRAST)) {
      assertThat(replayer.pictureAfter(5).colors()).containsOnly(0xFFFFFFFF);
    }
  }

  /** A double-buffered drawable of 8x8. */
  private Drawable openWindow() {
    Settings settings = into(file);
    return Backend.of(settings).createDrawable(new Config(0, 0, 0, 0, 0, true), 8, 8, settings);
  }

  private BackendContext openContext(Drawable window) {
    Settings settings = into(file);
    return Backend.of(settings)
        .createContext(Profile.GL_2_1, window.config(), false, null, settings);
  }
}
