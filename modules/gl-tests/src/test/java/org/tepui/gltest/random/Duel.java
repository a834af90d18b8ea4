package org.tepui.gltest.random;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tepui.gltest.random.Picture.Plane;

/** Runs one sequence on Tepui and on the system's GL, a call at a time. */
final class Duel implements AutoCloseable {
  /** The first difference that nothing justifies, as "call: Tepui's <> the peer's". */
  record Disagreement(Call call, String text) {}

  /** Calls whose results are pixels, or follow from where primitives land. */
  private static final String IMAGES =
      "glReadPixels|glGet(Compressed)?TexImage|glGetBufferSubData|glRenderMode|glGetQueryObject.*";

  private final Side ours = new Side("swrast", () -> 0);
  private final Side peer = new Side("jogl", () -> 0);
  private final Hazards hazards = new Hazards(peer);
  private final Pitfalls pitfalls = new Pitfalls(peer);
  private final Variants variants = new Variants();
  private final List<Call> history = new ArrayList<>();
  private final Sequence sequence;
  private final UnaryOperator<Call> fault;
  private final Tally tally;

  private List<Plane> lastPicture = List.of();

  /** Whether a known departure has left the two sides in different states. */
  private boolean parted;

  private Duel(Sequence sequence, UnaryOperator<Call> fault, Tally tally) {
    this.sequence = sequence;
    this.fault = fault;
    this.tally = tally;
  }

  /** Tepui gets each call as {@code fault} changes it, to show that the comparison can fail. */
  static Optional<Disagreement> run(Sequence sequence, UnaryOperator<Call> fault, Tally tally) {
    try (var duel = new Duel(sequence, fault, tally)) {
      for (Call call : sequence.calls()) {
        Optional<String> difference = duel.step(call);
        if (difference.isPresent() || duel.parted) {
          return difference.map(text -> new Disagreement(call, text));
        }
      }
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    variants.close();
    ours.close();
    peer.close();
  }

  private Optional<String> step(Call given) {
    Call call = hazards.admit(given).filter(c -> !pitfalls.forbid(c)).orElse(null);
    if (call == null) {
      tally.add(Tally.UNSAFE);
      return Optional.empty();
    }
    history.add(fault.apply(call));
    Outcome mine = ours.run(history.get(history.size() - 1));
    Outcome theirs = peer.run(call);
    if (call.isPaint()) {
      return Optional.empty();
    }
    tally.add(Sequence.SWEEP.contains(call) ? Tally.SWEPT : Tally.CALLS);
    if (mine.error() != theirs.error() || ours.inPrimitive() != peer.inPrimitive()) {
      return unless(call, mine.describeError() + " <> " + theirs.describeError());
    } else if (mine.failed()) {
      tally.add(Tally.ERRORS);
      isKnown(call + ": both give " + mine.describeError());
      return Optional.empty();
    }
    tally.add(Tally.SUCCEEDED + call.name());
    if (!ours.inPrimitive() && Stream.of(ours, peer).anyMatch(Pitfalls::refusesItsFramebuffer)) {
      part();
      return Optional.empty();
    } else if (ours.inPrimitive() || (!sequence.defined() && call.is(IMAGES))) {
      return Optional.empty();
    }
    boolean draws = call.function().draws() || call.name().equals("glEndList");
    return sequence.defined() && draws ? comparePictures(call) : compareResults(call, mine, theirs);
  }

  private Optional<String> compareResults(Call call, Outcome mine, Outcome theirs) {
    BiFunction<Side, Outcome, List<Numbers>> reader = (side, last) -> Results.of(call, last, side);
    List<Numbers> ourResults = reader.apply(ours, mine);
    List<Numbers> theirResults = reader.apply(peer, theirs);
    Optional<String> difference =
        call.is(IMAGES)
            ? compare(ourResults, theirResults, reader)
            : difference(ourResults, theirResults, List.of());
    return difference.flatMap(text -> unless(call, text));
  }

  /** Buffers that are only close are painted over, lest later draws magnify the difference. */
  private Optional<String> comparePictures(Call call) {
    if (peer.integer(GL_LIST_MODE) != 0) {
      return Optional.empty();
    }
    List<Plane> mine = Picture.read(ours);
    List<Plane> theirs = Picture.read(peer);
    Optional<String> difference = Optional.empty();
    if (pitfalls.spoilPixels(call)) {
      tally.add(Tally.SPOILT);
    } else {
      tally.add(Tally.PICTURES);
      tally.add(Tally.DRAWN, differingBuffers(mine, lastPicture) != 0 ? 1 : 0);
      difference =
          compare(values(mine), values(theirs), (side, last) -> values(Picture.read(side)));
    }
    int mask = differingBuffers(mine, theirs);
    lastPicture = mine;
    if (mask != 0) {
      step(new Call(Call.PAINT, List.of(Integer.toString(mask))));
      lastPicture = Picture.read(ours);
    }
    return difference.flatMap(text -> unless(call, text));
  }

  /** Allows whatever Tepui gives for slightly different inputs. */
  private Optional<String> compare(
      List<Numbers> mine, List<Numbers> theirs, BiFunction<Side, Outcome, List<Numbers>> reader) {
    Optional<String> difference = difference(mine, theirs, List.of());
    for (int pairs : difference.isEmpty() ? List.<Integer>of() : Variants.PAIRS) {
      difference = difference(mine, theirs, variants.after(history, pairs, reader));
      if (difference.isEmpty()) {
        tally.add(Tally.UNSTABLE);
        break;
      }
    }
    return difference;
  }

  /** The disagreement, unless it is a known one. */
  private Optional<String> unless(Call call, String difference) {
    String text = call + ": " + difference;
    return isKnown(text) ? Optional.empty() : Optional.of(text);
  }

  /** Whether it is a listed departure, which is then counted and may end the sequence. */
  private boolean isKnown(String text) {
    Optional<String> reason = Departures.reasonFor(text);
    reason.ifPresent(known -> tally.add("known: " + known));
    if (reason.filter(known -> known.startsWith("!")).isPresent()) {
      part();
    }
    return reason.isPresent();
  }

  private void part() {
    tally.add(Tally.CUT_SHORT);
    parted = true;
  }

  private static Optional<String> difference(
      List<Numbers> mine, List<Numbers> theirs, List<List<Numbers>> variants) {
    if (mine.size() != theirs.size()) {
      return Optional.of(mine.size() + " planes <> " + theirs.size());
    }
    List<List<Numbers>> alike = variants.stream().filter(v -> v.size() == mine.size()).toList();
    return IntStream.range(0, mine.size())
        .mapToObj(
            i -> mine.get(i).against(theirs.get(i), alike.stream().map(v -> v.get(i)).toList()))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static List<Numbers> values(List<Plane> picture) {
    return picture.stream().map(Plane::values).toList();
  }

  private static int differingBuffers(List<Plane> picture, List<Plane> other) {
    return IntStream.range(0, picture.size())
        .filter(i -> i >= other.size() || !picture.get(i).values().sameAs(other.get(i).values()))
        .map(i -> picture.get(i).bit())
        .reduce(0, (a, b) -> a | b);
  }
}
