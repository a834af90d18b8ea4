package org.tepui.system.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.api.spi.Backend;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.Replayer;
import org.tepui.picture.Frame;
import org.tepui.system.Run;

/** Captures of C programs, whose pointers have no lengths. */
@Tag("peers")
class NativeCaptureIT {
  @TempDir static Path folder;

  @BeforeAll
  static void build() throws Exception {
    Programs compiler = Programs.onLlvmpipe(folder);
    compiler.compile("examples/c/star.c", "-lEGL", "-lOpenGL", "-lm");
    compiler.compile(
        "modules/system-tests/src/test/c/offscreen.c", "-lEGL", "-lOpenGL", "-pthread");
  }

  @Test
  void theStarReplaysBitForBit() throws Exception {
    int[] colors = lastFrame(record("./star", "star.ppm")).colors();

    byte[] ppm = Files.readAllBytes(folder.resolve("star.ppm"));
    int start = ppm.length - 3 * colors.length;
    ByteBuffer bytes = ByteBuffer.wrap(ppm);
    assertThat(colors)
        .isEqualTo(
            IntStream.range(0, colors.length)
                .map(i -> 0xFF000000 | bytes.getInt(start + 3 * i - 1))
                .toArray());
  }

  @Test
  void clientArraysAreRecordedAsEachCallFindsThem() throws Exception {
    Frame frame = lastFrame(record("./offscreen", "client_arrays_are_read_at_the_draw"));
    assertThat(frame.colors()[0]).isEqualTo(0xFFFF0000);
    assertThat(frame.colors()[frame.width() - 1]).isEqualTo(0xFF00FF00);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mapped_buffers_are_memory", "threads_draw_at_once"})
  void llvmpipeAgreesOnTheCapture(String name) throws Exception {
    Capture capture = record("./offscreen", name);
    assertThat(lastFrame(capture).colors()[0]).isNotEqualTo(0xFF000000);
    Programs.onLlvmpipe(folder)
        .runInXvfb(Run.JAVA, "-jar", "" + Run.JAR, "diff", "--budget=0", "" + capture.file())
        .succeeded();
  }

  private static Capture record(String program, String argument) throws Exception {
    Path file = folder.resolve(argument + ".tcap");
    String property = "-Dtepui.capture=" + file;
    var command = List.of(Run.JAVA, property, "-jar", "" + Run.JAR, "exec", program, argument);
    assertThat(Run.of(folder, Programs.CACHE, command).succeeded().err()).isEmpty();
    Capture capture = Capture.open(file);
    assertThat(capture.isCut()).isFalse();
    return capture;
  }

  private static Frame lastFrame(Capture capture) throws Exception {
    try (var replayer = new Replayer(capture, Backend.named("swrast"))) {
      return replayer.picture(capture.lastFrame()).opaque();
    }
  }
}
