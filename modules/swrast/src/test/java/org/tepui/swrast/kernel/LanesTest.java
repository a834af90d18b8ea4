package org.tepui.swrast.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LanesTest {
  private static final int OVERSIZED = RegisterFile.MOST_KEPT_REGISTERS + 1;

  @Test
  void oversizedRegistersAreSetAsideOnReleaseAndUsedAgain() {
    Lanes lanes = new Lanes();
    float[] usual = lanes.floats();
    lanes.reserve(OVERSIZED);
    float[] oversized = lanes.floats();
    lanes.release();
    assertThat(lanes.floats()).isSameAs(usual);
    assertThatThrownBy(() -> lanes.enter(OVERSIZED, new int[0]))
        .isInstanceOf(IndexOutOfBoundsException.class);
    lanes.reserve(OVERSIZED);
    assertThat(lanes.floats()).isSameAs(oversized);
  }
}
