package org.tepui.shader.glsl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A random tangle of branches, loops, jumps, calls and arrays over integers, both as GLSL and as
 * Java that runs one lane in the ordinary way.
 */
final class RandomShader {
  private static final int GLOBALS = 4;
  private static final int SHORT = 3;
  private static final int LONG = 20;
  private static final int FUNCTIONS = 3;

  /** Costs enough to earn a guard, and leaves a small integer as it is. */
  private static final String COSTLY =
      "int costly(int x) { return int(floor(float(x) + 0.5 + 0.1 * sin(float(x)))); }\n";

  /** What one lane has. */
  static final class State {
    final int[] globals = new int[GLOBALS];
    final int[] shortArray = new int[SHORT];
    final int[] longArray = new int[LONG];
    boolean discarded;
    private final Map<String, Integer> counters = new HashMap<>();
    private int result;
  }

  private enum Exit {
    NONE,
    BREAK,
    CONTINUE,
    RETURN
  }

  private record Term(String text, ToIntFunction<State> value) {}

  private record Step(String text, Function<State, Exit> action) {}

  private final Random random;
  private final List<Step> functions = new ArrayList<>();
  private final List<String> counters = new ArrayList<>();
  private int loops;

  RandomShader(long seed) {
    random = new Random(seed);
    for (int i = 0; i < FUNCTIONS; i++) {
      functions.add(block(3));
    }
  }

  String source() {
    StringBuilder text = new StringBuilder("#version 120\nint g0, g1, g2, g3, a[3], b[20];\n");
    text.append(COSTLY).append("int wrap(int x, int n) { return x - x / n * n; }\n");
    for (int i = 0; i < FUNCTIONS; i++) {
      text.append("int f%d() { %s return 1; }\n".formatted(i, functions.get(i).text));
    }
    return text
        + "void main() { g0 = int(gl_FragCoord.x); g1 = 3 - g0; int r = f%d();\n"
            .formatted(FUNCTIONS - 1)
        + "for (int i = 0; i < 20; i++) r += b[i];\n"
        + "gl_FragColor = vec4(g0 + 100 * g1, g2 + 100 * g3, a[0] + 2 * a[1] + 3 * a[2], r); }";
  }

  /** The colour of a lane, or null if it discards. */
  float[] expected(int lane) {
    State state = new State();
    int[] g = state.globals;
    int[] a = state.shortArray;
    g[0] = lane;
    g[1] = 3 - lane;
    int r = call(functions.get(FUNCTIONS - 1), state) + Arrays.stream(state.longArray).sum();
    int[] color = {g[0] + 100 * g[1], g[2] + 100 * g[3], a[0] + 2 * a[1] + 3 * a[2], r};
    return state.discarded
        ? null
        : new float[] {(float) color[0], (float) color[1], (float) color[2], (float) color[3]};
  }

  private static int call(Step body, State state) {
    return body.action.apply(state) == Exit.RETURN ? state.result : 1;
  }

  private Step block(int depth) {
    List<Step> steps = new ArrayList<>();
    StringBuilder text = new StringBuilder("{\n");
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      Step step = statement(depth);
      steps.add(step);
      text.append(step.text).append('\n');
    }
    return new Step(
        text + "}",
        state -> {
          Exit exit = Exit.NONE;
          for (int i = 0; i < steps.size() && exit == Exit.NONE; i++) {
            exit = steps.get(i).action.apply(state);
          }
          return exit;
        });
  }

  private Step statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0, 1, 2 -> assignment();
      case 3 -> branch(jump(), new Step("{}", state -> Exit.NONE));
      case 4 -> branch(block(depth - 1), random.nextBoolean() ? jump() : block(depth - 1));
      case 5 -> branch(block(depth - 1), assignment());
      default -> loop(depth);
    };
  }

  private Step assignment() {
    Term value = wrapped(term(2), 97);
    int kind = random.nextInt(4);
    int global = random.nextInt(GLOBALS);
    Term index =
        kind < 2 ? new Term("", state -> global) : wrapped(term(0), kind == 2 ? SHORT : LONG);
    String target = kind < 2 ? "g" + global : (kind == 2 ? "a[" : "b[") + index.text + "]";
    return new Step(
        target + " = " + value.text + ";",
        state -> {
          int[] array = kind < 2 ? state.globals : kind == 2 ? state.shortArray : state.longArray;
          array[index.value.applyAsInt(state)] = value.value.applyAsInt(state);
          return Exit.NONE;
        });
  }

  private Step branch(Step ifTrue, Step ifFalse) {
    Term test = condition();
    return new Step(
        "if (%s) { %s } else { %s }".formatted(test.text, ifTrue.text, ifFalse.text),
        state -> (test.value.applyAsInt(state) != 0 ? ifTrue : ifFalse).action.apply(state));
  }

  private Step jump() {
    int kind = random.nextInt(counters.isEmpty() ? 10 : 40);
    if (kind >= 10) {
      return new Step(
          kind < 25 ? "break;" : "continue;", state -> kind < 25 ? Exit.BREAK : Exit.CONTINUE);
    }
    Term value = term(0);
    return new Step(
        kind == 0 ? "{ discard; return 0; }" : "return " + value.text + ";",
        state -> {
          state.discarded |= kind == 0;
          state.result = value.value.applyAsInt(state);
          return Exit.RETURN;
        });
  }

  private Step loop(int depth) {
    String counter = "i" + loops++;
    boolean testsFirst = random.nextInt(4) > 0;
    Term bound = random.nextBoolean() ? constant(4) : wrapped(term(0), 4);
    counters.add(counter);
    Step body = block(depth - 1);
    counters.remove(counter);
    String form =
        testsFirst
            ? "for (int $ = 0; $ < " + bound.text + "; $++) " + body.text
            : "{ int $ = 0; do " + body.text + " while (++$ < " + bound.text + "); }";
    return new Step(
        form.replace("$", counter),
        state -> {
          for (int i = 0; (i == 0 && !testsFirst) || i < bound.value.applyAsInt(state); i++) {
            state.counters.put(counter, i);
            Exit exit = body.action.apply(state);
            if (exit == Exit.BREAK || exit == Exit.RETURN) {
              return exit == Exit.RETURN ? exit : Exit.NONE;
            }
          }
          return Exit.NONE;
        });
  }

  private Term condition() {
    Term a = wrapped(term(1), 3);
    Term b = wrapped(term(1), 2);
    boolean both = random.nextBoolean();
    return new Term(
        a.text + " > 0 " + (both ? "&& " : "|| ") + b.text + " > 0",
        state ->
            (a.value.applyAsInt(state) > 0) == both ? b.value.applyAsInt(state) : both ? 0 : 1);
  }

  private Term term(int depth) {
    int kind = random.nextInt(depth == 0 ? 4 : 10);
    if (kind == 0 && !counters.isEmpty()) {
      String counter = counters.get(random.nextInt(counters.size()));
      return new Term(counter, state -> state.counters.get(counter));
    } else if (kind <= 3) {
      int global = random.nextInt(GLOBALS);
      return kind == 1 ? constant(10) : new Term("g" + global, state -> state.globals[global]);
    } else if (kind == 4 && !functions.isEmpty() && random.nextInt(4) == 0) {
      int callee = random.nextInt(functions.size());
      return new Term("f" + callee + "()", state -> call(functions.get(callee), state));
    }
    Term a = term(depth - 1);
    Term b = term(depth - 1);
    return switch (kind) {
      case 5 -> new Term("costly(" + a.text + ")", a.value);
      case 6 ->
          new Term(
              "a[" + wrapped(a, SHORT).text + "]",
              state -> state.shortArray[a.value.applyAsInt(state) % SHORT]);
      case 7 ->
          new Term(
              "b[" + wrapped(a, LONG).text + "]",
              state -> state.longArray[a.value.applyAsInt(state) % LONG]);
      default ->
          new Term(
              "(" + a.text + " + " + b.text + ")",
              state -> a.value.applyAsInt(state) + b.value.applyAsInt(state));
    };
  }

  private Term constant(int bound) {
    int value = random.nextInt(bound);
    return new Term(Integer.toString(value), state -> value);
  }

  private static Term wrapped(Term term, int bound) {
    return new Term(
        "wrap(" + term.text + ", " + bound + ")", state -> term.value.applyAsInt(state) % bound);
  }
}
