package org.tepui.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.PixelHistory;

/** The options of {@code inspect}. {@link DebuggingPageIT} has its plain use. */
class InspectIT {
  @TempDir static Path folder;
  private static String live;

  /** One frame of 8x8: a list draws into a larger multisampled framebuffer, which is resolved. */
  @BeforeAll
  static void record() {
    String file = folder.resolve("a.cap").toString();
    try (Context context = Context.builder(8, 8).property("tepui.capture", file).open();
        PixelHistory history = context.watchPixel(2, 3)) {
      GL gl = context.gl();
      gl.glBindRenderbuffer(GL_RENDERBUFFER, 1);
      gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 16, 16);
      gl.glBindFramebuffer(GL_FRAMEBUFFER, 5);
      gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
      gl.glViewport(0, 0, 16, 16);
      gl.glNewList(9, GL_COMPILE);
      gl.glRectf(-1, -1, 1, 1);
      gl.glEndList();
      gl.glCallList(9);
      gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
      gl.glBlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
      context.image();
      live = history.toString();
    }
  }

  @Test
  void replayHasTheHistoryThatTheProgramSaw() throws Exception {
    Run run = inspect("a.cap", "--pixel", " (2, 3) ").succeeded();
    assertThat(run.out().lines().filter(line -> line.startsWith(" ")))
        .hasSize(7)
        .containsExactlyElementsOf(live.lines().filter(line -> line.startsWith(" ")).toList());
    assertThat(run.out())
        .contains(
            "call 9: glCallList(9), in list 9, to framebuffer 5", "polygon 0, samples 0 1 2 3:")
        .contains("call 11: glBlitFramebuffer(");
  }

  @Test
  void framebufferAndSampleNarrowIt() throws Exception {
    assertThat(inspect("a.cap", "--pixel=2,3", "--framebuffer=0").succeeded().out())
        .contains("glBlitFramebuffer")
        .doesNotContain("glCallList");
    assertThat(inspect("a.cap", "--pixel=2,3", "--sample= 2\r").succeeded().out())
        .contains("polygon 0, sample 2:", "glBlitFramebuffer");
  }

  @Test
  void pixelMayLieOutsideTheFrameButInAFramebufferObject() throws Exception {
    assertThat(inspect("a.cap", "--pixel=12,3").succeeded().out()).contains("glCallList");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.cap --pixel 16,0           | 2 | --pixel is 16,0, but frame 1 is 8x8
          a.cap --pixel 3x4            | 2 | is not X,Y with each from 0 to 8191
          a.cap --pixel 1,1 --frame 2  | 2 | --frame is 2
          a.cap --pixel 1,1 --sample 4 | 2 | --sample is 4; expected 0 to 3
          none.cap --pixel 1,1         | 1 | none.cap
          """)
  void mistakeGetsAMessage(String arguments, int status, String message) throws Exception {
    Run run = inspect(arguments.split(" "));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  private static Run inspect(String... arguments) throws Exception {
    String[] command = new String[1 + arguments.length];
    command[0] = "inspect";
    System.arraycopy(arguments, 0, command, 1, arguments.length);
    return Run.tepui(folder, Map.of(), command);
  }
}
