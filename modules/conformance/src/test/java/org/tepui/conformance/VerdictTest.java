package org.tepui.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VerdictTest {
  private static final String PASS = "PIGLIT: {\"result\": \"pass\" }\n";

  @Test
  void theLastResultCounts() {
    assertThat(verdict(PASS, 0)).isEqualTo(Verdict.PASS);
    assertThat(verdict(PASS + PASS.replace("pass", "fail"), 1)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aSkipOrAWarningIsNoPass() {
    assertThat(verdict(PASS.replace("pass", "skip"), 0)).isEqualTo(Verdict.SKIP);
    assertThat(verdict(PASS.replace("pass", "warn"), 0)).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aFailedSubtestFailsTheTest() {
    assertThat(verdict("PIGLIT: {\"subtest\": {\"a\" : \"fail\"}}\n" + PASS, 0))
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void silenceOrDeathIsACrash() {
    assertThat(verdict("", 0)).isEqualTo(Verdict.CRASH);
    assertThat(verdict(PASS, 139)).isEqualTo(Verdict.CRASH);
  }

  private static Verdict verdict(String output, int status) {
    return Verdict.of(new Execution(output, status, false));
  }
}
