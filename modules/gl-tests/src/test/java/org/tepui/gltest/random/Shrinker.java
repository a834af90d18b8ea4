package org.tepui.gltest.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tepui.gltest.random.Duel.Disagreement;

/** Drops ever shorter runs of calls from a sequence, for as long as the same call disagrees. */
final class Shrinker {
  private Shrinker() {}

  /** The calls that are left, a line each, and then what differs. */
  @SuppressWarnings("ReferenceEquality") // An equal call elsewhere is another disagreement.
  static String shrink(Sequence sequence, Disagreement found, UnaryOperator<Call> fault) {
    List<Call> calls = new ArrayList<>();
    for (int i = 0; calls.isEmpty() || calls.get(i - 1) != found.call(); i++) {
      calls.add(sequence.calls().get(i));
    }
    Disagreement last = found;
    for (int run = calls.size() / 2; run > 0; run /= 2) {
      for (int end = calls.size() - 1; end > 0; end -= run) {
        List<Call> fewer = new ArrayList<>(calls);
        fewer.subList(Math.max(0, end - run), end).clear();
        Optional<Disagreement> again =
            Duel.run(new Sequence(sequence.defined(), fewer), fault, new Tally())
                .filter(other -> other.call() == found.call() && isLike(other, found));
        if (again.isPresent()) {
          calls = fewer;
          last = again.get();
        }
      }
    }
    return calls.stream().map(call -> "  " + call + "\n").collect(Collectors.joining())
        + last.text();
  }

  /** Fewer calls may leave fewer wrong values, but another first one may well be another fault. */
  private static boolean isLike(Disagreement one, Disagreement other) {
    String loose = "\\(.*?\\)( <>|$)|, one of \\d+";
    return one.text().replaceAll(loose, "").equals(other.text().replaceAll(loose, ""));
  }
}
