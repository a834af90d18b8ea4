package org.tepui.shader.glsl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds, and changes of whole tokens, which get further than changes of bytes. */
class FuzzTest {
  private static final Pattern TOKEN = Pattern.compile("\\s*(\\d[\\w.]*|@?\\w+|[-+*<>=!&|]+|.)");
  private static final int MUTANTS = Integer.getInteger("mutants", 100);

  static List<Path> seeds() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz/seeds"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSeedLinksAndItsMutantsLinkOrGetAMessage(Path seed) throws IOException {
    String text = Files.readString(seed, ISO_8859_1);
    assertThat(GlslFuzzer.links(text)).isTrue();
    List<String> tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    Random random = new Random(0);
    int linked = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String mutant = mutate(tokens, random);
      try {
        linked += GlslFuzzer.links(mutant) ? 1 : 0;
      } catch (RuntimeException | AssertionError fault) {
        throw new AssertionError(mutant, fault);
      }
    }
    assertThat(linked).isBetween(1, MUTANTS - 1);
  }

  /** Replaces a run of tokens by another that starts, or else is preceded, alike. */
  private static String mutate(List<String> original, Random random) {
    List<String> tokens = new ArrayList<>(original);
    do {
      int to = 1 + random.nextInt(tokens.size() - 1);
      int before = random.nextInt(2);
      int from = 1 + random.nextInt(original.size() - 1);
      for (int i = 0; i < 99 && !original.get(from - before).equals(tokens.get(to - before)); i++) {
        from = 1 + random.nextInt(original.size() - 1);
      }
      String end = List.of("", "", ";", ")", ",").get(random.nextInt(5));
      run(tokens, to, end).clear();
      tokens.addAll(to, run(original, from, end));
    } while (random.nextBoolean());
    return String.join("", tokens);
  }

  /** One token, or up to the next {@code end}. */
  private static List<String> run(List<String> tokens, int from, String end) {
    int length = Math.max(1, tokens.subList(from, tokens.size()).indexOf(end));
    return tokens.subList(from, from + length);
  }
}
