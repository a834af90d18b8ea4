package org.tepui.gltest.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tepui.generator.table.Function;

/** Rules that expand into random words. The head of {@code calls.txt} explains the notation. */
final class Grammar {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|/[^/\\s]+/|\\{[\\d,]+}|\\$\\w+=|[()|;\\[\\]]|[^\\s()|;\\[\\]{]+");
  private static final Pattern RANGE =
      Pattern.compile("([A-Z_#]*)(-?\\d+(\\.\\d+)?)\\.\\.(-?[\\d.]+)(%?)");

  private record Expansion(
      Random random, Map<String, List<String>> variables, List<String> words) {}

  private interface Node {
    void expand(Expansion to);
  }

  private final Map<String, Node> rules = new HashMap<>();

  Grammar(String text) {
    for (String rule : text.replaceAll("(?m)^#.*\n", "").strip().split("\n+(?=\\w)", -1)) {
      Deque<String> tokens =
          new ArrayDeque<>(TOKEN.matcher(rule).results().map(MatchResult::group).toList());
      String name = tokens.pop();
      if (!tokens.pop().equals("=") || rules.put(name, choice(tokens)) != null) {
        throw new IllegalArgumentException("not a new rule: " + rule);
      }
    }
  }

  List<String> expand(String rule, Random random) {
    var expansion = new Expansion(random, new HashMap<>(), new ArrayList<>());
    rules.get(rule).expand(expansion);
    return expansion.words();
  }

  /** Takes the tokens up to and with the closing parenthesis. */
  private Node choice(Deque<String> tokens) {
    List<Node> options = new ArrayList<>();
    do {
      int weight = tokens.peek().matches("\\d+\\*") ? number(tokens.pop().replace("*", "")) : 1;
      List<Node> items = new ArrayList<>();
      while (!tokens.isEmpty() && !tokens.peek().matches("[|)]")) {
        items.add(repeated(tokens));
      }
      options.addAll(Collections.nCopies(weight, to -> items.forEach(item -> item.expand(to))));
    } while ("|".equals(tokens.poll()));
    return to -> pick(options, to.random()).expand(to);
  }

  private Node repeated(Deque<String> tokens) {
    Node item = item(tokens);
    if (tokens.isEmpty() || !tokens.peek().startsWith("{")) {
      return item;
    }
    String[] bounds = tokens.pop().replaceAll("[{}]", "").split(",", -1);
    return to -> {
      int count = to.random().nextInt(number(bounds[0]), number(bounds[bounds.length - 1]) + 1);
      for (int i = 0; i < count; i++) {
        item.expand(to);
      }
    };
  }

  private Node item(Deque<String> tokens) {
    String token = tokens.pop();
    Matcher range = RANGE.matcher(token);
    if (token.equals("(")) {
      return choice(tokens);
    } else if (token.matches("\\$\\w+=")) {
      return assignment(token.replace("=", ""), item(tokens));
    } else if (token.startsWith("$")) {
      return to -> to.words().addAll(to.variables().get(token));
    } else if (token.startsWith("/")) {
      return functions(token.replace("/", ""));
    } else if (range.matches()) {
      return to -> to.words().add(range.group(1) + within(range, to.random()) + range.group(5));
    } else if (token.matches("(?!gl[A-Z]|null$|paint$)[a-z]\\w*")) {
      return to -> Objects.requireNonNull(rules.get(token), token).expand(to);
    }
    return to -> to.words().add(token);
  }

  private static Node assignment(String variable, Node value) {
    return to -> {
      var aside = new Expansion(to.random(), to.variables(), new ArrayList<>());
      value.expand(aside);
      to.variables().put(variable, aside.words());
    };
  }

  private static Node functions(String regex) {
    List<String> names =
        Resources.TABLE.functions().stream()
            .map(Function::name)
            .filter(Pattern.compile(regex).asMatchPredicate())
            .toList();
    if (names.isEmpty()) {
      throw new IllegalArgumentException("no function matches " + regex);
    }
    return to -> to.words().add(pick(names, to.random()));
  }

  private static String within(MatchResult range, Random random) {
    if (range.group(3) == null) {
      return Integer.toString(random.nextInt(number(range.group(2)), number(range.group(4)) + 1));
    }
    double low = Double.parseDouble(range.group(2));
    double high = Double.parseDouble(range.group(4));
    return String.format(Locale.ROOT, "%.3f", random.nextDouble(low, high));
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
