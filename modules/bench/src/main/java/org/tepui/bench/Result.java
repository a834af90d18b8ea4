package org.tepui.bench;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tepui.bench.scene.Workload;

/**
 * What was measured of one scene.
 *
 * @param differingShare of the pixels, between Tepui and the peer; 0 with no peer
 */
record Result(Workload scene, Series tepui, Optional<Series> peer, double differingShare) {
  /** How many times as fast as the peer Tepui is, by a figure that is a time. */
  double ratio(ToDoubleFunction<Series> time) {
    return time.applyAsDouble(peer.orElseThrow()) / time.applyAsDouble(tepui);
  }

  /** Why the times of this scene are not to be trusted. */
  Optional<String> fault() {
    if (!tepui.samePixels()) {
      return Optional.of("Tepui drew different pixels before and after warming up");
    }
    if (differingShare > scene.pictureBudget()) {
      return Optional.of(
          "the pictures differ in more than " + 100 * scene.pictureBudget() + "% of their pixels");
    }
    return Optional.empty();
  }
}
