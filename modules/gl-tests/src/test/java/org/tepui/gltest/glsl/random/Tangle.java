package org.tepui.gltest.glsl.random;

import java.util.Random;

/**
 * Writes the fragment shader's function {@code tangle}: control flow with next to no arithmetic, in
 * which neighbouring fragments part at every condition. It is there to show wrong lane masks.
 *
 * <p>A compiler may need no mask for a plain variable, so every step also counts itself in a long
 * array with a variable index. Some steps are costly enough to be skipped, and some loops are short
 * enough to be unrolled, as jumps out of each are another matter.
 */
final class Tangle {
  private static final int CALLEES = 2;

  private static final String COMMON =
      """
      float trail[17];
      int place;
      void mark(float id) { note(id); trail[0] += 1.0; trail[place] += id; }
      bool marked(float id) { mark(id); return true; }
      bool bits(float first, float odds) { return mod(floor(hash / first), odds) < 0.5; }
      """;

  private static final String MAIN =
      """
      void tangle() {
        place = 1 + pick(lane, 16);
        trail[0] = trail[place] = 0.0;
        note(own.x); note(other.y);
        note(knot%d());
        note(trail[0]); note(trail[place]);
      }
      """;

  private final Random random;
  private int functions;
  private int openLoops;
  private int counters;
  private boolean mayCall;

  private Tangle(Random random) {
    this.random = random;
  }

  static String source(Random random) {
    Tangle tangle = new Tangle(random);
    StringBuilder text = new StringBuilder(COMMON);
    for (int i = 0; i <= CALLEES; i++) {
      text.append(tangle.function());
    }
    return text + MAIN.formatted(CALLEES);
  }

  /** Each but the first calls the one before it, once. */
  private String function() {
    mayCall = functions > 0;
    String body = sequence(2) + (mayCall ? call() : "") + "return " + id() + ";";
    return "float knot" + functions++ + "() {\n" + body.indent(2) + "}\n";
  }

  /** Something nested, a way out, and then what only those that stay may do, in either order. */
  private String sequence(int nesting) {
    String nested = nesting == 0 ? "" : nested(nesting - 1) + "\n" + step();
    String exit = exit() + step();
    return random.nextBoolean() ? nested + exit : exit + nested;
  }

  private String nested(int nesting) {
    return switch (random.nextInt(5)) {
      case 0 -> "if (" + condition(2) + ") " + block(nesting);
      case 1 -> "if (" + condition(2) + ") " + block(nesting) + " else " + block(0);
      case 2 -> loop("2", nesting);
      default -> loop("int(mod(hash * 0.125, 4.0))", nesting);
    };
  }

  private String block(int nesting) {
    return "{\n" + sequence(nesting).indent(2) + "}";
  }

  private String loop(String rounds, int nesting) {
    String counter = "t" + counters++;
    openLoops++;
    String body = block(nesting);
    openLoops--;
    String head =
        rounds.equals("2") ? "for (int @ = 0; @ < $; @++) " : "for (int @ = $; @ > 0; @--) ";
    return head.replace("@", counter).replace("$", rounds) + body;
  }

  private String exit() {
    if (random.nextInt(8) == 0) {
      return "if (" + condition(16) + ") discard;\n";
    }
    String jump =
        switch (random.nextInt(openLoops > 0 ? 3 : 1)) {
          case 0 -> "return " + id() + ";";
          case 1 -> "break;";
          default -> "continue;";
        };
    return "if (" + condition(4) + ") { mark(" + id() + "); " + jump + " }\n";
  }

  private String step() {
    return switch (random.nextInt(8)) {
      case 0 -> "mark(" + id() + "); note(at(nearest, other + " + id() + ").x);\n";
      case 1 -> mayCall ? call() : "mark(" + id() + ");\n";
      default -> "mark(" + id() + ");\n";
    };
  }

  private String call() {
    mayCall = false;
    return "mark(knot" + (functions - 1) + "());\n";
  }

  /** True for one fragment in so many, a power of two. */
  private String condition(int odds) {
    String test = "bits(" + (1 << random.nextInt(10)) + ".0, " + odds + ".0)";
    return random.nextInt(4) == 0 ? test + " && marked(" + id() + ")" : test;
  }

  /** A multiple of 1/8 that is no more than 8. */
  private String id() {
    return Float.toString((1 + random.nextInt(64)) / 8f);
  }
}
