package org.tepui.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;
import static org.tepui.capture.Captures.*;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.GLException;
import org.tepui.capture.replay.Capture;
import org.tepui.picture.Frame;

class RecordingTest {
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("recorded.tcap");
  }

  @Test
  void contextsThatFollowEachOtherGoIntoOneFileWhichReplacesAnOlderOne() throws Exception {
    Files.writeString(file, "an older capture");
    for (int color : new int[] {RED, GREEN}) {
      try (Context context = record(file)) {
        clear(context.gl(), color);
      }
      assertThat(Capture.open(file).isCut()).isFalse();
    }
    assertThat(frameColors(file)).containsExactly(RED, GREEN);
  }

  @Test
  void aFrameIsInTheFileAsSoonAsItEnds() throws Exception {
    try (Context context = record(file)) {
      clear(context.gl(), BLUE);
      context.image();
      assertThat(Capture.open(file).isCut()).isTrue();
      assertThat(frameColors(file)).containsExactly(BLUE);
    }
  }

  @Test
  void threadsThatDrawAtOnceEachKeepTheirFrames() throws Exception {
    IntStream.rangeClosed(1, 8)
        .parallel()
        .forEach(
            color -> {
              try (Context context = record(file)) {
                for (int i = 0; i < 2000; i++) {
                  context.gl().glColor3f(i, 0, 0);
                }
                clear(context.gl(), color);
                context.image();
              }
            });
    assertThat(frameColors(file)).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void anInterruptedThreadIsStillRecorded() throws Exception {
    try (Context context = record(file)) {
      clear(context.gl(), RED);
      Thread.currentThread().interrupt();
      context.gl().glFlush();
      assertThat(Thread.interrupted()).isTrue();
      clear(context.gl(), GREEN);
    }
    assertThat(frameColors(file)).containsExactly(GREEN);
  }

  @Test
  void memoryThatIsSentAgainIsStoredOnceAndOnlyAsFarAsItIsRead() throws Exception {
    byte[] noise = new byte[1 << 22];
    new Random(1).nextBytes(noise);
    try (Context context = record(file)) {
      for (int frame = 0; frame < 50; frame++) {
        context
            .gl()
            .glTexImage2D(
                GL_TEXTURE_2D,
                0,
                GL_RGBA,
                256,
                256,
                0,
                GL_RGBA,
                GL_UNSIGNED_BYTE,
                ByteBuffer.wrap(noise));
      }
    }
    assertThat(Files.size(file)).isBetween(1L << 18, (1L << 18) + 2000);
  }

  @Test
  void theProgramGetsItsOwnPointersAndErrors() throws Exception {
    FloatBuffer vertices = FloatBuffer.wrap(new float[] {1, 2});
    try (Context context = record(file)) {
      GL gl = context.gl();
      Buffer[] answer = new Buffer[1];
      gl.glVertexPointer(2, GL_FLOAT, 0, vertices);
      gl.glGetPointerv(GL_VERTEX_ARRAY_POINTER, answer);
      assertThat(answer[0]).isEqualTo(vertices);
      assertThat(gl.glGetError()).isEqualTo(GL_NO_ERROR);
      gl.glLinkProgram(5);
      assertThat(gl.glGetError()).isEqualTo(GL_INVALID_VALUE);
      gl.glReadPixels(
          0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, ByteBuffer.allocate(4).asReadOnlyBuffer());
      assertThat(gl.glGetError()).isEqualTo(GL_INVALID_OPERATION);
    }
  }

  @Test
  void aCallThatThrowsIsRecorded() throws Exception {
    try (Context context =
        Context.builder(1, 1)
            .property("tepui.capture", file.toString())
            .property("tepui.debug", "throw")
            .open()) {
      assertThatThrownBy(() -> context.gl().glEnable(GL_LESS)).isInstanceOf(GLException.class);
    }
    assertThat(listing(file)).contains("1 glEnable(GL_LESS)");
  }

  @Test
  void aMultisampledFrameWithLenientShadersReplaysBitForBit() throws Exception {
    Frame live;
    try (Context context =
        Context.builder(SIZE, SIZE)
            .samples(4)
            .property("tepui.capture", file.toString())
            .property("tepui.glsl", "lenient")
            .open()) {
      GL gl = context.gl();
      int shader = gl.glCreateShader(GL_FRAGMENT_SHADER);
      String[] source = {"void main() { gl_FragColor = vec4(0.3f, 0.6, 0.9, 0.5); }"};
      gl.glShaderSource(shader, 1, source, null);
      gl.glCompileShader(shader);
      int program = gl.glCreateProgram();
      gl.glAttachShader(program, shader);
      gl.glLinkProgram(program);
      gl.glUseProgram(program);
      gl.glRotatef(20, 0, 0, 1);
      gl.glRectf(-0.5f, -0.5f, 0.5f, 0.5f);
      assertThat(gl.glGetError()).isEqualTo(GL_NO_ERROR);
      live = Frame.of(context.imageWithAlpha());
    }
    Capture capture = Capture.open(file);
    assertThat(IntStream.of(live.colors()).distinct().count()).isGreaterThan(3);
    assertThat(replay(capture, capture.lastFrame()).colors()).isEqualTo(live.colors());
  }

  @Test
  void aListingNamesConstantsAndShowsResults() throws Exception {
    try (Context context = record(file)) {
      GL gl = context.gl();
      gl.glGenTextures(2, new int[2]);
      gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
      gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0x2601);
      gl.glBlendFunc(GL_ONE, GL_ZERO);
      gl.glStencilFunc(GL_EQUAL, 1, 0xFF);
      gl.glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
      gl.glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      gl.glDrawArrays(GL_LINES, 0, 0);
      gl.glColor4ub((byte) 200, (byte) 0, (byte) 0, (byte) 255);
      gl.glGetUniformLocation(1, "a\u001B[2J");
      gl.glGetError();
      context.image();
    }
    assertThat(listing(file))
        .containsExactly(
            "# drawable 1 is made: 16x16, alpha 8, depth 24, stencil 8, samples 0, single-buffered",
            "# context 1 is made: OpenGL 2.1 on swrast",
            "# context 1 is current with drawable 1",
            "1 glGenTextures(2, &{1, 2})",
            "2 glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR)",
            "3 glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 9729)",
            "4 glBlendFunc(GL_ONE, GL_ZERO)",
            "5 glStencilFunc(GL_EQUAL, 1, 0xFF)",
            "6 glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT)",
            "7 glClear(GL_STENCIL_BUFFER_BIT | GL_COLOR_BUFFER_BIT)",
            "8 glDrawArrays(GL_LINES, 0, 0)",
            "9 glColor4ub(200, 0, 0, 255)",
            "10 glGetUniformLocation(1, \"a\\x1B[2J\") = -1",
            "11 glGetError() = GL_INVALID_VALUE",
            "# frame 1 ends, as drawn by call 8",
            "# drawable 1 is shown",
            "# context 1 is closed",
            "# drawable 1 is closed");
  }
}
