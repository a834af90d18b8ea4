package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.clients.programs.Offscreen;

/** What a program that draws one lit frame loads, which is most of the time that it takes. */
class ColdStartIT {
  /** Each costs about half a millisecond. Raise it only for classes that a first frame needs. */
  private static final int MAX_OWN_CLASSES = 900;

  @TempDir static Path folder;
  private static List<String> loaded;

  @BeforeAll
  static void drawOneFrame() throws Exception {
    Launch.withAgent(Offscreen.class)
        .flags("-Xlog:class+load:file=classes.txt:none", "-Dtepui.simd=off")
        .run(folder, "fbo");
    loaded =
        Files.readAllLines(folder.resolve("classes.txt")).stream()
            .filter(line -> !line.startsWith("org.tepui.clients."))
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
  }

  @Test
  void ourClassesStayWithinTheirBudget() {
    assertThat(loaded.stream().filter(name -> name.startsWith("org.tepui.")).count())
        .isBetween(1L, (long) MAX_OWN_CLASSES);
  }

  @Test
  void lambdasAndRecordsAreLinkedAlready() {
    assertThat(loaded)
        .noneMatch(name -> name.matches("org\\.tepui\\..*Lambda.*/0x.*"))
        .doesNotContain("java.lang.runtime.ObjectMethods");
  }

  @Test
  void whatTheFrameDoesNotUseIsNotLoaded() {
    assertThat(loaded)
        .contains("jogamp.opengl.gl4.GL4bcImpl")
        .noneMatch(name -> name.startsWith("jogamp.opengl.es"))
        .noneMatch(name -> name.startsWith("org.tepui.shader.glsl.parse."))
        .noneMatch(name -> name.startsWith("jdk.incubator.vector."));
  }
}
