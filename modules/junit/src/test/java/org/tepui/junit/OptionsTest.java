package org.tepui.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest extends Kit {
  @ParameterizedTest
  @CsvSource({
    "app/target/test-classes, app/target",
    "app/build/classes/java/test, app/build",
    "app/build/classes/kotlin/integrationTest, app/build",
    "build/target/out/tests.jar, target"
  })
  void theModuleIsFoundFromItsClassesAndElseIsTheWorkingDirectory(String classes, String build) {
    assertThat(Options.buildFolder(folder.resolve(classes), folder))
        .isEqualTo(folder.resolve(build));
  }

  @Test
  void aGradleScriptInTheWorkingDirectoryMeansItsBuildFolder() throws IOException {
    Files.createFile(folder.resolve("build.gradle.kts"));

    assertThat(Options.buildFolder(Path.of(""), folder)).isEqualTo(folder.resolve("build"));
  }

  @WithContext(width = 1, height = 1)
  static class Unstored {
    @Test
    void draw(Screenshot screenshot) {
      screenshot.assertMatches();
    }
  }

  @Test
  void picturesAreAmongTheSourcesAndFailuresInTheBuildFolder() {
    String home = Unstored.class.getCanonicalName();

    assertThat(failure(Unstored.class, Map.of("tepui.screenshots", "", "tepui.out", "")))
        .hasMessageContainingAll(
            Path.of("src/test/screenshots", home, "draw.png").toAbsolutePath().toString(),
            Path.of("target/screenshots", home, "draw-actual.png").toUri().toString());
  }
}
