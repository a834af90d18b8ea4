package org.tepui.system.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.system.Run;

/** The share of piglit that fits into every build. */
@Tag("peers")
class PiglitIT {
  @TempDir Path folder;

  @Test
  void theStencilTierMatchesTheKnownFailures() throws Exception {
    assertThat(conformance("--tier", "stencil")).containsPattern("stencil +83 ");
  }

  @Test
  void aSampleOfTheOtherTiersMatchesTheKnownFailures() throws Exception {
    assertThat(conformance("--tier", "gl21,glsl120,es2", "--every", "12"))
        .contains("gl21", "glsl120", "es2");
  }

  private String conformance(String... selection) throws Exception {
    var command = new ArrayList<>(List.of(Run.JAVA, "-jar", Run.ROOT + "/target/conformance.jar"));
    command.addAll(List.of("--jar", Run.JAR.toString(), "--out", Run.ROOT + "/target/piglit"));
    command.addAll(List.of(selection));
    return Run.of(folder, Programs.CACHE, command).succeeded().out();
  }
}
