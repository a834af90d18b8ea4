package org.tepui.api.state.history;

import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent.Outcome;

/** The steps that can stop a fragment, in the order of GL 2.1's chapters 2 to 4. */
enum Stage {
  /** With nothing else on: whether the primitive lies over the sample at all. */
  RASTERIZATION(Outcome.CLIPPED),
  DEPTH_CLIP(Outcome.CLIPPED),
  USER_CLIP(Outcome.CLIPPED),
  CULLING(Outcome.CULLED),
  STIPPLE(Outcome.STIPPLED),
  SHADER(Outcome.DISCARDED),
  SCISSOR(Outcome.SCISSORED),
  ALPHA_TO_COVERAGE(Outcome.COVERAGE_FAILED),
  SAMPLE_COVERAGE(Outcome.COVERAGE_FAILED),
  ALPHA_TEST(Outcome.ALPHA_FAILED),
  STENCIL_TEST(Outcome.STENCIL_FAILED),
  DEPTH_TEST(Outcome.DEPTH_FAILED);

  private final Outcome failure;

  Stage(Outcome failure) {
    this.failure = failure;
  }

  Outcome failure() {
    return failure;
  }

  boolean isAtLeast(Stage other) {
    return compareTo(other) >= 0;
  }

  /** The stage after this one, if there is one. */
  @Nullable Stage next() {
    for (Stage stage : values()) {
      if (!isAtLeast(stage)) {
        return stage;
      }
    }
    return null;
  }
}
