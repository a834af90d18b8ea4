package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Statement;
import org.tepui.shader.ir.Value;

class ControlFlowTest {
  private static final Slot DISCARD = Slot.Kind.DISCARD.at(0);

  @Test
  void randomControlFlowGivesEachLaneWhatItWouldGetAlone() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
      RandomShader shader = new RandomShader(seed);
      LoweredStage stage = Shaders.lower(shader.source());
      for (boolean skipsGuards : new boolean[] {true, false}) {
        Map<Port, int[]> outputs = Shaders.run(stage, skipsGuards);
        for (int lane = 0; lane < Interpreter.LANES; lane++) {
          boolean discarded = outputs.containsKey(DISCARD) && outputs.get(DISCARD)[lane] != 0;
          assertThat(discarded ? null : Shaders.color(outputs, lane))
              .as("seed %d, lane %d", seed, lane)
              .isEqualTo(shader.expected(lane));
        }
      }
    }
  }

  @Test
  void eachLaneKeepsWhatWasWrittenBeforeItsOwnOfManyExits() {
    // Lane 0 leaves at the first exit, and each other one 7 exits later than the last.
    StringBuilder exits = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      exits.append(i % 6 == 3 ? "v.x += 1.0;" : "").append(i == 13 ? "v.y = 5.0; b = true;" : "");
      exits.append("if (x == %d.0) { v.z = %s; return; }".formatted(i, i == 7 ? "9.0" : "v.z"));
    }
    String source =
        "vec3 v; bool b; void f(float x) {"
            + exits
            + "v.y = 6.0; } void main() { f(7.0 * gl_FragCoord.x); gl_FragColor = vec4(v, b); }";
    assertThat(Shaders.color(source, 0)).containsExactly(0, 0, 0, 0);
    assertThat(Shaders.color(source, 1)).containsExactly(1, 0, 9, 0);
    assertThat(Shaders.color(source, 2)).containsExactly(2, 5, 0, 1);
    assertThat(Shaders.color(source, 3)).containsExactly(3, 6, 0, 1);
  }

  @Test
  void aLoopCarriesEveryPartOfAVariableThatItCanWrite() {
    String source =
        """
        struct S { float kept; vec2 v[2]; float last; };
        void bump(inout float f) { f += 1.0; }
        void main() {
          S s[3];
          s[1].kept = 7.0;
          for (int i = 0; i < int(gl_FragCoord.x); i++) {
            s[i].v[1].y += s[1].kept;
            s[1].v[i / 2].yx[1] += 2.0;
            bump(s[2].last);
          }
          gl_FragColor = vec4(s[1].v[1].y, s[1].v[0].x, s[1].v[1].x, s[2].last);
        }
        """;
    assertThat(Shaders.color(source, 1)).containsExactly(0, 2, 0, 1);
    assertThat(Shaders.color(source, 3)).containsExactly(7, 4, 2, 3);
  }

  @Test
  void aSumOfAHundredThousandRoundsIsExact() {
    String source =
        "void main() { float s = 0.0; for (int i = 0; i < 100000; i++) s += 1.0; gl_FragColor = vec4(s); }";
    assertThat(Shaders.color(source, 0)).containsOnly(100_000);
  }

  @Test
  void discardEndsAnEndlessLoop() {
    String source =
        "void main() { float x = gl_FragCoord.x; while (true) { if (x > 1.5) discard; if (x < 1.5) break; } }";
    assertThat(Shaders.run(Shaders.lower(source), true).get(DISCARD)).containsExactly(0, 0, -1, -1);
  }

  @Test
  void derivativesSurviveANeighboursDiscard() {
    String source =
        """
        void main() {
          if (gl_FragCoord.x == 1.0) discard;
          float x = 3.0 * gl_FragCoord.x;
          gl_FragColor = vec4(dFdx(x), dFdy(x), fwidth(x), 0);
        }
        """;
    assertThat(Shaders.color(source, 0)).containsExactly(3, 6, 9, 0);
  }

  @Test
  void outArgumentsAreLocatedBeforeTheCallAndConvertedAfterIt() {
    String source =
        """
        #version 120
        int i = 1;
        void f(out int a, inout float b) { i = 3; a = 7; b *= 2.0; }
        void main() {
          vec4 v = vec4(1, 2, 3, 4);
          f(v[i], v.zyx[int(gl_FragCoord.x)]);
          gl_FragColor = v;
        }
        """;
    assertThat(Shaders.color(source, 0)).containsExactly(1, 7, 6, 4);
    assertThat(Shaders.color(source, 2)).containsExactly(2, 7, 3, 4);
  }

  @Test
  void variableSubscriptsReachUniformsConstantsAndStructures() {
    String source =
        """
        #version 120
        struct S { int n; mat2 m; };
        uniform S u[2] = S[](S(1, mat2(2, 3, 4, 5)), S(6, mat2(7, 8, 9, 10)));
        const float c[] = float[](20, 30, 40);
        void main() {
          int i = int(gl_FragCoord.x);
          S local[2] = u;
          local[i].m[i][1 - i] = 50;
          gl_FragColor = vec4(u[i].m[i].y, u[i].n, c[i + 1], local[1].m[1].x);
        }
        """;
    assertThat(Shaders.color(source, 0)).containsExactly(3, 1, 30, 9);
    assertThat(Shaders.color(source, 1)).containsExactly(10, 6, 40, 50);
    assertThat(Shaders.color(source, 3)[1]).as("clamped to the last element").isEqualTo(6);
  }

  @Test
  void shortCountedLoopsAndCheapBranchesLeaveStraightCode() {
    String source =
        """
        uniform vec4 weights[8];
        float f(float x) { if (x < 0.0) return 0.0; return x * x; }
        void main() {
          for (int i = 0; i < 8; i++) if (gl_FragCoord.x > float(i)) gl_FragColor += f(weights[i].x);
        }
        """;
    assertThat(Shaders.lower(source).program().body()).allMatch(Value.class::isInstance);
  }

  @Test
  void onlyTheCostlyArmOfAChainIsGuarded() {
    String source =
        """
        uniform sampler2D s;
        void main() {
          if (gl_FragCoord.x < 1.0) gl_FragColor = vec4(1);
          else if (gl_FragCoord.x < 2.0) gl_FragColor = texture2D(s, gl_FragCoord.xy);
        }
        """;
    assertThat(Shaders.lower(source).program().body())
        .filteredOn(Statement.Guard.class::isInstance)
        .singleElement()
        .matches(
            guard ->
                ((Statement.Guard) guard)
                    .body().stream().noneMatch(Statement.Guard.class::isInstance));
  }
}
