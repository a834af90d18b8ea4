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
  /** The share of pixels in which Tepui may visibly differ from llvmpipe. */
  private static final double BUDGET = 0.005;

  /** How many times as fast as the peer Tepui is, by a figure that is a time. */
  double ratio(ToDoubleFunction<Series> time) {
    return time.applyAsDouble(peer.orElseThrow()) / time.applyAsDouble(tepui);
  }

  /**
   * Why the times of this scene are not to be trusted. Only llvmpipe is a witness of pixels, as
   * softpipe departs from it.
   */
  Optional<String> fault(Optional<Driver> peerDriver) {
    if (!tepui.samePixels()) {
      return Optional.of("Tepui drew different pixels before and after warming up");
    }
    if (peerDriver.equals(Optional.of(Driver.LLVMPIPE)) && differingShare > BUDGET) {
      return Optional.of("the pictures differ in more than " + 100 * BUDGET + "% of their pixels");
    }
    return Optional.empty();
  }
}
