package org.tepui.gltest.glsl.size;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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
  @ParameterizedTest
  @EnumSource
  void aLargeShaderIsDrawn(Shape shape) {
    Sheet sheet = new Sheet(gl);
    Build build = sheet.build(shape, shape.usual);
    assertThat(build.linked()).as(build.log()).isTrue();
    assertThat(sheet.drawsGreen(build)).isTrue();
  }

  @Test
  void pastALimitComesItsErrorEvenWithASmallHeapAndStack(@TempDir Path folder) throws Exception {
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Extremes.class.getName(),
                "beyond")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    assertThat(Files.readAllLines(output))
        .filteredOn(line -> line.contains("refused"))
        .hasSameSizeAs(Shape.values());
  }
}
