package org.tepui.gltest.glsl.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.Context;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

/**
 * The properties {@code shaders.first} and {@code shaders.count} choose the seeds. The source of a
 * program that differs is left in {@code target/random-shaders}.
 */
class RandomShadersTest extends GlTest {
  private static final int FIRST = Integer.getInteger("shaders.first", 0);

  /** In steps of 255, for the sum of the functions that drivers approximate. */
  private static final int INEXACT = 2;

  /**
   * The context of the test is llvmpipe's in the run on the peer. It is given a cell at a time:
   * where the vertices of one draw leave a loop in different rounds, llvmpipe can contradict
   * itself. The scalar code gets them all at once.
   */
  @Test
  void scalarCodeDrawsWhatTheTestsContextDraws() throws IOException {
    compare(new Painter(context), true, Integer.getInteger("shaders.count", 12), INEXACT);
  }

  @Test
  @TepuiOnly("both sides are Tepui")
  void vectorCodeDrawsExactlyWhatScalarCodeDraws() throws IOException {
    try (Context vector = open("on")) {
      compare(new Painter(vector), false, Integer.getInteger("shaders.count", 4), 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"' < ', ' <= '", "'continue;', 'break;'", "'inout ', 'in '", "'log2(', 'log('"})
  @TepuiOnly("both sides are Tepui")
  void aPlantedFaultIsNoticed(String right, String wrong) {
    Painter painter = new Painter(context);
    assertThat(
            IntStream.range(0, 100)
                .anyMatch(
                    seed -> {
                      RandomProgram good = RandomProgram.of(seed);
                      int start =
                          good.fragment().indexOf("const ", good.fragment().indexOf("void finish"));
                      String fragment =
                          good.fragment().substring(0, start)
                              + good.fragment().substring(start).replace(right, wrong);
                      var bad = new RandomProgram(good.vertex(), fragment);
                      return !bad.equals(good)
                          && differing(
                                  painter.paint(good, seed, false),
                                  painter.paint(bad, seed, false),
                                  INEXACT)
                              > 0;
                    }))
        .isTrue();
  }

  private void compare(Painter other, boolean apart, int count, int tolerance) throws IOException {
    List<String> faults = new ArrayList<>();
    long colors = 0;
    try (Context scalar = open("off")) {
      Painter painter = new Painter(scalar);
      for (int seed = FIRST; seed < FIRST + count; seed++) {
        RandomProgram program = RandomProgram.of(seed);
        int[] pixels = painter.paint(program, seed, false);
        long differing = differing(pixels, other.paint(program, seed, apart), tolerance);
        colors += Arrays.stream(pixels).distinct().count();
        if (differing > 0) {
          faults.add("seed " + seed + ": " + differing + " pixels");
          Path folder = Files.createDirectories(Path.of("target", "random-shaders"));
          Files.writeString(folder.resolve(seed + ".vert"), program.vertex());
          Files.writeString(folder.resolve(seed + ".frag"), program.fragment());
        }
      }
    } finally {
      context.makeCurrent();
    }
    assertThat(faults).isEmpty();
    assertThat(colors / count).as("colours in a picture").isGreaterThan(SIZE * SIZE / 4);
  }

  private static Context open(String simd) {
    return Context.builder(Painter.SIZE, Painter.SIZE)
        .property("tepui.backend", "swrast")
        .property("tepui.simd", simd)
        .open();
  }

  private static long differing(int[] these, int[] those, int tolerance) {
    return IntStream.range(0, these.length)
        .filter(
            i ->
                these[i] >>> 16 != those[i] >>> 16
                    || distance(these[i] >> 8, those[i] >> 8) > tolerance
                    || distance(these[i], those[i]) > tolerance)
        .count();
  }

  private static int distance(int a, int b) {
    return Math.abs((a & 0xFF) - (b & 0xFF));
  }
}
