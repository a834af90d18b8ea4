package org.tepui.system.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.system.Run;

/** glmark2 knows the right pixels for 27 of its 33 scenes; llvmpipe gets them all. */
@Tag("peers")
class Glmark2IT {
  @ParameterizedTest
  @ValueSource(strings = {"glmark2", "glmark2-es2"})
  void validates(String program, @TempDir Path folder) throws Exception {
    Run run = Programs.onTepui(folder).runInXvfb(program, "--off-screen", "--validate").succeeded();
    String report = run.out() + run.err();

    assertThat(report)
        .containsPattern("GL_RENDERER: +Tepui")
        .doesNotContain("Failure", "Error", "tepui:");
    assertThat(report.lines().filter(line -> line.contains("Validation: Success"))).hasSize(27);
    assertThat(report.lines().filter(line -> line.contains("Validation: Unknown"))).hasSize(6);
  }
}
