package org.tepui.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("peers")
class ScriptTypesTest {
  @Test
  void thePagesScriptsPassTheTypeChecker() throws Exception {
    Process tsc =
        new ProcessBuilder("tsc", "--project", "src/test/types").redirectErrorStream(true).start();

    assertThat(new String(tsc.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(tsc.waitFor()).isZero();
  }
}
