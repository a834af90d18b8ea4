package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.glsl.tree.Unit;

class LimitsTest {
  private static String main(String body) {
    return "void main() { float x = gl_FragCoord.x; " + body + " gl_FragColor = vec4(x); }";
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static void refused(String source, String limit) {
    Outcome<Unit> unit = Glsl.compile(source, Stage.FRAGMENT, Shaders.DESKTOP);
    String log = unit.result() == null ? unit.log() : Shaders.linkError(unit.result());
    assertThat(log).contains("exceeds the limit of " + limit);
  }

  @Test
  void deepAndLongShadersCompileOnASmallStack() throws Exception {
    String source =
        main(
            "x = "
                + "(".repeat(3000)
                + "x"
                + ")".repeat(3000)
                + " + x".repeat(20_000)
                + ";"
                + lines(3000, i -> "if (x == -" + i + ".0) x = 0.0; else")
                + " x += 1.0;");
    FutureTask<LoweredStage> task = new FutureTask<>(() -> Shaders.lower(source));
    new Thread(null, task, "small", 256 * 1024).start();
    assertThat(Shaders.color(Shaders.run(task.get(), true), 1)).containsOnly(20_002);
  }

  @Test
  void nestingIsLimited() {
    int deep = 20_000;
    refused(main("x = " + "(".repeat(deep)), "4000 levels");
    refused(main("x = " + "- ".repeat(deep)), "4000 levels");
    refused(main("{".repeat(deep)), "4000 levels");
    refused(main("x = ".repeat(deep)), "4000 levels");
    refused(main("vec2(x)" + ".xy".repeat(deep)), "4000 levels");
    refused("#if " + "(".repeat(deep), "4000 levels");
    refused("struct {".repeat(deep), "64 nested structures");
    refused(main("while (x < 1.0) ".repeat(100) + "x++;"), "64 nested loops");
    refused(main("x = x" + " + x".repeat(60_000) + ";"), "50000 levels");
  }

  @Test
  void aLongChainOfCallsIsLimited() {
    String chain = lines(20_000, i -> "void f" + (i + 1) + "() { f" + i + "(); }");
    refused("void f0() {}" + chain + main("f20000();"), "50000 levels");
  }

  @Test
  void macroExpansionIsLimited() {
    refused(lines(40, i -> "#define M" + (i + 1) + " M" + i + " M" + i) + "M40", "1000000 tokens");
  }

  /** Each level reads all that is inside it, so the cost is the square of the depth. */
  @Test
  void macroCallsInsideArgumentsAreLimited() {
    String nested = "#define F(a) a\n" + main("x = %sx%s;");
    Shaders.lower(nested.formatted("F(".repeat(500), ")".repeat(500)));
    refused(nested.formatted("F(".repeat(3000), ")".repeat(3000)), "1000000 tokens");
  }

  @Test
  void variablesWrittenInsideNestedBranchesAreLimited() {
    refused(
        lines(3000, i -> "float v" + i + ";")
            + main(lines(3000, i -> "if (x > %d.0) { v%d = x;".formatted(i, i)) + "}".repeat(3000)),
        "8000000 steps");
  }

  @Test
  void inliningIsLimited() {
    String calls =
        lines(40, i -> "void f%d(inout float x) { f%d(x); f%d(x); }".formatted(i + 1, i, i));
    refused(
        "void f0(inout float x) { x = sin(x); }" + calls + main("f40(x);"), "500000 operations");
    refused("void f0(inout float x) {}" + calls + main("f40(x);"), "8000000 steps");
  }

  @Test
  void onlyValuesThatDifferBetweenLanesAreHeld() {
    String sum =
        "float a[N]; FILL for (int i = 0; i < 2; i++) { ADD }"
            .replace("N", "16384")
            .replace("ADD", lines(16_384, i -> "x += a[" + i + "];"));
    Shaders.lower(
        "uniform float u;"
            + main(sum.replace("FILL", lines(16_384, i -> "a[" + i + "] = u + " + i + ".0;"))));
    refused(
        main(sum.replace("FILL", lines(16_384, i -> "a[" + i + "] = x + " + i + ".0;"))),
        "16384 scalars held");
  }

  @Test
  void aMessageStaysShortWhateverTheShaderRepeats() {
    String name = "S".repeat(30_000);
    String call =
        "struct " + name + " { int a; } s; void main() { sin(s" + ", s".repeat(100_000) + "); }";
    assertThat(Shaders.error(call, Shaders.DESKTOP))
        .contains("sin with 100001 arguments")
        .hasSizeLessThan(1000);
    String ring =
        "void f5000();"
            + "void f0() { f5000(); }"
            + lines(5000, i -> "void f" + (i + 1) + "() { f" + i + "(); }");
    assertThat(Shaders.linkError(Shaders.fragment(ring + main(""))))
        .contains("recursion")
        .hasSizeLessThan(1000);
  }

  @Test
  void namesAndOverloadsAreLimited() {
    refused("int " + "a".repeat(32_769) + ";", "32768 characters");
    String overloads = lines(2000, i -> "void f(float a[" + (i + 1) + "]);") + "void f(float a);";
    refused("#version 120\n" + overloads + main("f(1);".repeat(2000)), "4000000 comparisons");
  }

  @Test
  void typesAreLimited() {
    refused("mat4 a[2000000000];", "65536 scalars");
    refused(
        "struct S0 { vec4 a; };" + lines(40, i -> "struct S" + (i + 1) + " { S" + i + " a, b; };"),
        "65536 scalars");
  }
}
