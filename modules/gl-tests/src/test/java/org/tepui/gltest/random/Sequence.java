package org.tepui.gltest.random;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The calls of one seed.
 *
 * @param defined whether they keep to what gives well-defined pixels, so that images are compared
 */
record Sequence(boolean defined, List<Call> calls) {
  private static final Grammar GRAMMAR = new Grammar(Resources.text("calls.txt"));

  /** What comes before every sequence. */
  static final List<Call> PROLOGUE = Call.parse(GRAMMAR.expand("prologue", new Random(0)));

  private static final String NO_CONSTANT = "0xBAD0";
  private static final List<String> NUMBERS = List.of("-1", "0", "1", "2", "3", "5", "8", "17");

  /** The sides report errors through the debug output, so it must stay on. */
  private static final List<String> CONSTANTS =
      Call.CONSTANTS.keySet().stream()
          .filter(name -> !name.matches("DEBUG_(OUTPUT|CALLBACK).*|DEBUG_SOURCE_API.*|DONT_CARE"))
          .filter(name -> Call.integer(name) >= 0x100 && Call.integer(name) < 0x10000)
          .sorted()
          .toList();

  /** Asks for all state that has a name. It ends every sequence. */
  static final Set<Call> SWEEP = sweep();

  static Sequence of(long seed) {
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    boolean defined = seed % 2 == 0;
    List<Call> calls = Call.parse(GRAMMAR.expand(defined ? "defined" : "anything", random));
    Stream<Call> spoilt =
        calls.stream()
            .flatMap(
                call -> {
                  Call changed = spoil(call, defined, random);
                  return defined && !changed.equals(call)
                      ? Stream.of(changed, call)
                      : Stream.of(changed);
                });
    return new Sequence(defined, Stream.concat(spoilt, SWEEP.stream()).toList());
  }

  private static Set<Call> sweep() {
    try (var side = new Side("swrast", () -> 0)) {
      Set<Integer> values = new HashSet<>();
      return CONSTANTS.stream()
          .filter(name -> values.add(Call.integer(name)))
          .map(name -> new Call("glGetFloatv", List.of(name, Call.RESULT)))
          .filter(call -> !side.run(call).failed())
          .collect(Collectors.toCollection(LinkedHashSet::new));
    }
  }

  /**
   * Now and then replaces an argument. Where pixels matter, the call must then fail, and the real
   * one follows.
   */
  private static Call spoil(Call call, boolean defined, Random random) {
    // Mesa's cache takes a source for compiled, whichever stage it was compiled for; and Mesa takes
    // any constant for a unit of texture coordinates.
    if (call.is("paint|glShaderSource|glMultiTexCoord.*")
        || random.nextInt(defined ? 60 : 6) != 0) {
      return call;
    }
    List<Integer> places =
        IntStream.range(0, call.words().size())
            .filter(i -> isConstant(call, i) || (!defined && isNumber(call, i)))
            .boxed()
            .toList();
    if (places.isEmpty()) {
      return call;
    }
    int place = Grammar.pick(places, random);
    if (isNumber(call, place)) {
      // After the greatest name, the two sides would hand out names that the grammar uses.
      boolean isName = !call.function().parameters().get(place).objectKind().isEmpty();
      return call.with(
          place, Grammar.pick(NUMBERS.subList(isName ? 1 : 0, NUMBERS.size()), random));
    }
    return call.with(place, defined ? NO_CONSTANT : other(call.words().get(place), random));
  }

  /** Any constant, or one with a value nearby, which is more likely to pass for the right one. */
  private static String other(String constant, Random random) {
    List<String> near =
        CONSTANTS.stream()
            .filter(name -> Math.abs(Call.integer(name) - Call.integer(constant)) <= 4)
            .toList();
    return Grammar.pick(near.isEmpty() || random.nextBoolean() ? CONSTANTS : near, random);
  }

  private static boolean isConstant(Call call, int place) {
    String word = call.words().get(place);
    return Call.CONSTANTS.containsKey(word) && !word.matches("TRUE|FALSE|.*_BITS?");
  }

  private static boolean isNumber(Call call, int place) {
    return call.words().get(place).matches("-?[\\d.]+");
  }
}
