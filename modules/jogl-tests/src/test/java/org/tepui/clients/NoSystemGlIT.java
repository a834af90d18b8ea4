package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.clients.programs.Offscreen;

/** The backends on a machine with no display. Only Linux can be made into one. */
@EnabledOnOs(OS.LINUX)
class NoSystemGlIT {
  @TempDir Path folder;

  @Test
  void autoTakesSwrastAndSaysWhyInOneLine() throws Exception {
    String output = Launch.withAgent(Offscreen.class).backend("auto").run(folder, "fbo", "pbuffer");
    assertThat(output).hasLineCount(1).contains("Using swrast, because DISPLAY is not set");
    Pictures.assertSolids(Pictures.read(folder, "fbo"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jogl", "compare"})
  void theOthersSayWhatToDo(String backend) throws Exception {
    String output = Launch.withAgent(Offscreen.class).backend(backend).fail(folder, "fbo");
    assertThat(output.lines().findFirst().orElseThrow())
        .contains("tepui.backend=" + backend, "DISPLAY is not set", "swrast", "xvfb-run");
  }
}
