package org.tepui.gltest.random;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Values that one side gave, and how closely the other must match them. */
record Numbers(String name, double[] values, Tolerance tolerance) {
  interface Tolerance {
    double at(int index, double value);
  }

  boolean sameAs(Numbers other) {
    return Arrays.equals(values, other.values);
  }

  /** Says how the peer's values differ from these, unless each lies among those of the variants. */
  Optional<String> against(Numbers peer, List<Numbers> variants) {
    if (sameAs(peer)) {
      return Optional.empty();
    } else if (values.length != peer.values.length) {
      return Optional.of(
          "%s has %d values <> %d".formatted(name, values.length, peer.values.length));
    }
    int[] wrong =
        IntStream.range(0, values.length)
            .filter(i -> !spans(i, peer.values[i], variants))
            .toArray();
    if (wrong.length == 0) {
      return Optional.empty();
    }
    int first = wrong[0];
    return Optional.of(
        "%s[%d] is %s <> %s, one of %d"
            .formatted(name, first, text(values[first]), text(peer.values[first]), wrong.length));
  }

  private boolean spans(int index, double theirs, List<Numbers> variants) {
    double low = values[index];
    double high = low;
    for (Numbers variant : variants) {
      if (variant.values.length == values.length) {
        low = Math.min(low, variant.values[index]);
        high = Math.max(high, variant.values[index]);
      }
    }
    double slack = tolerance.at(index, theirs);
    return Double.compare(values[index], theirs) == 0
        || (theirs >= low - slack && theirs <= high + slack);
  }

  private static String text(double value) {
    return value == (long) value ? Long.toString((long) value) : Float.toString((float) value);
  }
}
