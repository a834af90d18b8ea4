package org.tepui.gltest.glsl.size;

import static org.tepui.shader.glsl.language.Ceiling.*;

import java.util.function.IntFunction;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Stage;

/**
 * A way for a shader to be large. At size n, each adds {@code one} to {@code x} n times in some
 * roundabout way, and draws green if that gives n. In the texts, "$" is a number from 0 to n - 1,
 * and "@" is the next.
 */
enum Shape {
  STATEMENTS(2000, 300_000, TOKENS, n -> body(each(n, "x += one;"))),
  TRANSCENDENTALS(100, 30_000, OPERATIONS, n -> body(each(n, "x += step(-2.0, sin(x));"))),
  LONG_SUM(2000, 60_000, DEPTH, n -> body("x = x" + " + one".repeat(n) + ";")),
  BRACKETS(300, 5000, NESTING, n -> body("x = " + "(one + ".repeat(n) + "x" + ")".repeat(n) + ";")),
  BLOCKS(300, 5000, NESTING, n -> body("{ x += one;".repeat(n) + "}".repeat(n))),
  VARIABLES(
      1000,
      150_000,
      TOKENS,
      n -> body("float v0 = x;" + each(n, "float v@ = v$ + one;") + "x = v" + n + ";")),
  UNUSED_GLOBALS(
      5000, 600_000, TOKENS, n -> code("float g" + join(n, ",g$") + ";", "x = " + n + ".0;")),
  VALUES_ALIVE(
      500,
      20_000,
      FOOTPRINT,
      n -> body(each(n, "float v$ = one + $.0;") + each(n, "x += v$ - $.0;"))),
  FUNCTIONS(
      500,
      60_000,
      TOKENS,
      n ->
          code(
              each(n, "float f$(float a, float b) { return a + b; }"), each(n, "x = f$(x, one);"))),
  CALL_CHAIN(
      500,
      20_000,
      DEPTH,
      n -> code("void f0() {}" + each(n, "void f@() { x += one; f$(); }"), "f" + n + "();")),
  CALL_TREE(
      1000,
      1 << 30,
      STEPS,
      n ->
          code(
              doublings("void f0() { x += one; }", "void f@() { f$(); f$(); }"), bits(n, "f$();"))),
  OVERLOADED(
      500,
      40_000,
      TOKENS,
      n ->
          code(
              each(n, "struct S$ { float a; }; float f(S$ s) { return s.a; }"),
              each(n, "x += f(S$(one));"))),
  MACROS(1000, 150_000, TOKENS, n -> code(each(n, "#define M$(a) x += a;"), each(n, "M$(one)"))),
  MACRO_CHAIN(
      1000,
      100_000,
      TOKENS,
      n -> code("#define M0\n" + each(n, "#define M@ x += one; M$"), "M" + n)),
  MACRO_TREE(
      1000,
      1 << 30,
      TOKENS,
      n -> code(doublings("#define M0 x += one;", "#define M@ M$ M$"), bits(n, "M$"))),
  CONDITIONALS(
      1000, 100_000, TOKENS, n -> body("\n" + each(n, "#if @\nx += one;") + each(n, "#endif"))),
  LONG_NUMBERS(
      40,
      200_000,
      TOKENS,
      n -> code("#define N " + "0".repeat(30_000) + "1.0\n", each(n, "x += N;"))),
  CONSTANTS(
      200,
      30_000,
      FOLDING,
      n -> body(each(n, "x += step(0.0, asin(vec4(0.$, 0.1$, 0.2$, 0.3$))).x;"))),
  UNIFORMS(
      400,
      20_000,
      "uniform components; the limit is 16384",
      n -> code(each(n, "uniform float u$ = 1.0;"), each(n, "x += u$ * one;"))),
  UNIFORM_FIELDS(
      10,
      16_000,
      UNIFORM_NAMES,
      n ->
          code(
              "struct S { float " + "a".repeat(30_000) + "; }; uniform S u[" + n + "];",
              "u[0]; x = " + n + ".0;")),
  SAMPLER_ARRAYS(
      1,
      60,
      SAMPLERS,
      n -> code(each(n, "uniform sampler2D s$[100];"), each(n, "s$[99]; x += one;"))),
  BRANCHES(500, 60_000, TOKENS, n -> body(each(n, "if (x == $.0) x += one; else x = -x;"))),
  COSTLY_BRANCHES(
      100,
      10_000,
      OPERATIONS,
      n ->
          body(each(n, "if (x == $.0) x += step(-9.0, dot(sin(x + vec4(1, 2, 3, 4)), vec4(1)));"))),
  NESTED_BRANCHES(
      150, 5000, NESTING, n -> body(each(n, "if (x == $.0) { x += one;") + "}".repeat(n))),
  ELSE_IF_RETURNS(
      300,
      5000,
      NESTING,
      n ->
          code(
              "float f(float a) {" + each(n, "if (a == @.0) return @.0; else") + "return 0.0; }",
              "x = f(one * " + n + ".0);")),
  EARLY_RETURNS(
      500,
      80_000,
      TOKENS,
      n -> code("void f() {" + each(n, "x += one; if (x < 0.0) return;") + "}", "f();")),
  RETURNS_BETWEEN_WRITES(
      150,
      3000,
      FOOTPRINT,
      n ->
          code(
              each(n, "float g$;") + "void f() {" + each(n, "g$ = one; if (x > $.0) return;") + "}",
              "f();" + each(n, "x += g$;"))),
  LOOPS(200, 10_000, FOOTPRINT, n -> body(each(n, "while (x < @.0) x += one;"))),
  COUNTED_LOOPS(
      50, 20_000, FOOTPRINT, n -> body(each(n, "for (int i = 0; i < 4; i++) x += one / 4.0;"))),
  NESTED_LOOPS(
      6, 100, LOOP_NESTING, n -> body(each(n, "while (x < @.0) { x += one;") + "}".repeat(n))),
  INDEXED_ARRAY(
      500,
      60_000,
      FOOTPRINT,
      n ->
          body(
              "float a[N]; for (int i = 0; i < N; i++) a[i] = one;".replace("N", "" + n)
                  + "for (int i = 0; i < N; i++) x += a[i];".replace("N", "" + n))),
  ARRAY_COPIES(
      20,
      5000,
      STEPS,
      n -> body("float a[4000]; a[7] = one;" + each(n, "float b$[4000] = a; x += b$[7];"))),
  ARRAYS_IN_A_LOOP(
      20,
      5000,
      STEPS,
      n ->
          body(
              each(n, "float a$[1000];")
                  + "while (x < one) {"
                  + each(n, "x += a$[0] = one;")
                  + "}")),
  COPIES_IN_A_LOOP(
      50,
      2000,
      OPERATIONS,
      n ->
          body(
              "float a[100]; a[7] = one;"
                  + each(n, "float b$[100];")
                  + "while (x < one) {"
                  + each(n, "b$ = a; x += b$[7];")
                  + "}")),
  LOOPS_OVER_AN_ARRAY(
      200,
      10_000,
      FOOTPRINT,
      n -> body("float a[" + n + "];" + each(n, "while (a[$] < one) x += a[$] = one;"))),
  STRUCTURES(
      6,
      100,
      STRUCT_NESTING,
      n ->
          code(
              "struct S0 { float a; };" + each(n - 1, "struct S@ { S$ a; };"),
              "S"
                  + (n - 1)
                  + " s; s"
                  + ".a".repeat(n)
                  + " = one; x = "
                  + n
                  + ".0 * s"
                  + ".a".repeat(n)
                  + ";")),
  LOOKUPS_2D(
      50,
      30_000,
      LOOKUPS,
      n -> body(each(n, "x += step(3.0, dot(texture2D(plane, vec2(x)), vec4(1)));"))),
  LOOKUPS_3D(
      20,
      5000,
      LOOKUPS,
      n -> body(each(n, "x += step(3.0, dot(texture3D(volume, x + vec3(1, 2, 3)), vec4(1)));"))),
  BIASED_LOOKUPS(
      50, 20_000, LOOKUPS, n -> body(each(n, "x += step(0.5, BIASED(plane, vec2(one), x).r);")));

  private record Code(String globals, String body) {}

  /** A size that is large for a real shader, and a tenth or less of the largest. */
  final int usual;

  /** A size that is refused, and what the log then says. */
  final int beyond;

  final String refusal;

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final IntFunction<Code> code;

  Shape(int usual, int beyond, Ceiling ceiling, IntFunction<Code> code) {
    this(usual, beyond, ceiling.excess(), code);
  }

  Shape(int usual, int beyond, String refusal, IntFunction<Code> code) {
    this.usual = usual;
    this.beyond = beyond;
    this.refusal = refusal;
    this.code = code;
  }

  /** The shader of either stage. It passes {@code gl_Color} on if the sum is right. */
  String source(int size, Stage stage) {
    Code parts = code.apply(size);
    boolean vertex = stage == Stage.VERTEX;
    return """
        #version 120
        #define BIASED %s
        uniform sampler2D plane;
        uniform sampler3D volume;
        float one, x;
        %s
        void main() {
          one = %s.w;
          x = one - 1.0; // Zero, but no constant.
          %s
          %s = x == %d.0 ? gl_Color : vec4(1, 0, 0, 1);
        }
        """
        .formatted(
            vertex ? "texture2DLod" : "texture2D",
            parts.globals,
            vertex ? "(gl_Position = gl_Vertex)" : "gl_FragCoord",
            parts.body,
            vertex ? "gl_FrontColor" : "gl_FragColor",
            size);
  }

  private static Code code(String globals, String body) {
    return new Code(globals, body);
  }

  private static Code body(String body) {
    return new Code("", body);
  }

  private static String each(int count, String line) {
    return join(count, line + "\n");
  }

  private static String join(int count, String text) {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < count; i++) {
      all.append(numbered(text, i));
    }
    return all.toString();
  }

  private static String numbered(String text, int number) {
    return text.replace("$", Integer.toString(number)).replace("@", Integer.toString(number + 1));
  }

  /** Definitions of which each uses the one before twice. */
  private static String doublings(String first, String next) {
    return first + "\n" + each(30, next);
  }

  /** A line for each bit that is set. */
  private static String bits(int size, String line) {
    StringBuilder all = new StringBuilder();
    for (int rest = size; rest != 0; rest &= rest - 1) {
      all.append(numbered(line, Integer.numberOfTrailingZeros(rest))).append('\n');
    }
    return all.toString();
  }
}
