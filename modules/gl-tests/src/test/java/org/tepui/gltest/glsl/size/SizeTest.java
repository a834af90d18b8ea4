package org.tepui.gltest.glsl.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.gltest.glsl.size.Shape.*;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    List<String> arguments =
        new ArrayList<>(
            List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError", Extremes.class.getName(), "beyond"));
    HARDEST.forEach(shape -> arguments.add(shape.name()));
    assertThat(java(folder, arguments))
        .filteredOn(line -> line.contains("refused"))
        .hasSameSizeAs(HARDEST);
  }

  @Test
  void theCodeOfDeletedShadersMakesRoomForTheNext(@TempDir Path folder) throws Exception {
    assertThat(java(folder, List.of("-Xmx32m", Succession.class.getName())))
        .contains(Sheet.Result.GREEN.name())
        .doesNotContain(Sheet.Result.OUT_OF_MEMORY.name());
  }

  /** The lines that a JVM of its own prints. It must end without a failure. */
  private static List<String> java(Path folder, List<String> arguments) throws Exception {
    Path output = folder.resolve("output.txt");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"));
    builder.command().addAll(arguments);
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    return Files.readAllLines(output);
  }
}
