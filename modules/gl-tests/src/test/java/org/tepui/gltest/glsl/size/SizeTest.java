package org.tepui.gltest.glsl.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.gltest.glsl.size.Shape.*;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;
import org.tepui.gltest.glsl.Build;

@TepuiOnly("the limits are Tepui's own")
class SizeTest extends GlTest {
  /** Those that take the most heap or stack, and each limit at least once. */
  private static final List<Shape> HARDEST =
      List.of(
          UNUSED_GLOBALS,
          MACRO_TREE,
          LONG_NUMBERS,
          BRACKETS,
          STRUCTURES,
          CONSTANTS,
          CALL_CHAIN,
          NESTED_LOOPS,
          ARRAY_COPIES,
          COPIES_IN_A_LOOP,
          INDEXED_ARRAY,
          LOOKUPS_3D,
          SAMPLER_ARRAYS,
          UNIFORM_FIELDS);

  @ParameterizedTest
  @EnumSource
  void largeShadersAreDrawn(Shape shape) {
    Sheet sheet = new Sheet(gl);
    Build build = sheet.build(shape, shape.usual, Stages.BOTH);
    assertThat(sheet.draw(build)).as(build.log()).isEqualTo(Sheet.Result.GREEN);
  }

  @Test
  void pastALimitComesItsErrorEvenWithASmallHeapAndStack(@TempDir Path folder) throws Exception {
    Path output = folder.resolve("output.txt");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Extremes.class.getName(),
            "beyond");
    HARDEST.forEach(shape -> builder.command().add(shape.name()));
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    assertThat(Files.readAllLines(output))
        .filteredOn(line -> line.contains("refused"))
        .hasSameSizeAs(HARDEST);
  }
}
