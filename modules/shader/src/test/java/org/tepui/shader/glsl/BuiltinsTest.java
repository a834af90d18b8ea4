package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.shader.glsl.lower.LoweredStage;

class BuiltinsTest {
  /** Expected values are worked out from chapters 5 and 8 of the GLSL 1.20 specification. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          radians(180 * one), degrees(one), sign(-2 * one), abs(-one); 3.141593 57.29578 -1 1
          floor(-1.5 * one), ceil(-1.5 * one), fract(-1.25 * one), mod(-one, 3); -2 -1 0.75 2
          min(vec2(one, 3), 2), max(vec2(one, 3), 2); 1 2 2 3
          min(sqrt(-one), one), min(one, sqrt(-one)), max(sqrt(-one), one), max(sqrt(-one), 2); 1 1 1 2
          clamp(vec2(-one, 5), 0, 1), clamp(vec2(-one, 5), vec2(2), vec2(4)); 0 1 2 4
          mix(2, 4, one / 4), step(one, vec2(0.5, 1)), smoothstep(0, 4, one); 2.5 0 1 0.15625
          pow(2 * one, 10), pow(-3 * one, 2), pow(4, one / 2), inversesqrt(4 * one); 1024 9 2 0.5
          atan(one, -1), atan(-one, -1), atan(one, 0), atan(0, one); 2.356194 -2.356194 1.570796 0
          length(vec2(3, 4 * one)), distance(one, 4), normalize(vec2(3, 4 * one)); 5 3 0.6 0.8
          cross(vec3(one, 2, 3), vec3(4, 5, 6)), dot(vec2(one, 2), vec2(3, 4)); -3 6 -3 11
          reflect(vec2(one, -1), vec2(0, 1)), faceforward(vec2(1, 2), vec2(one), vec2(1)); 1 1 -1 -2
          refract(vec2(0.6, -0.8), vec2(0, one), 4.0 / 3), refract(vec2(0.6, -0.8), vec2(0, one), 2); 0.8 -0.6 0 0
          mat2(one, 2, 3, 4) * mat2(5, 6, 7, 8); 23 34 31 46
          vec2(one, 2) * mat3x2(1, 2, 3, 4, 5, 6), (mat3x2(1, 2, 3, 4, 5, 6) * vec3(one)).y; 5 11 17 12
          matrixCompMult(mat2(one, 2, 3, 4), mat2(2)); 2 0 0 8
          outerProduct(vec3(one, 2, 3), vec2(4, 5))[1], transpose(mat2x3(one, 2, 3, 4, 5, 6))[2].y; 5 10 15 6
          mat3(mat2(one, 2, 3, 4))[1], mat3(mat2(one))[2].z; 3 4 0 1
          lessThan(vec2(one, 2), vec2(2)), greaterThanEqual(ivec2(one, 2), ivec2(2)); 1 0 0 1
          any(bvec2(one, 0)), all(bvec2(one, 0)), not(equal(bvec2(one, 0), bvec2(true))); 1 0 0 1
          int(-2.7 * one), int(-7 * one) / 2, bool(one) ^^ true, vec2(one) != vec2(1, 2); -2 -3 0 1
          """)
  void constantsAndRunningCodeGiveTheSpecifiedValues(String arguments, String values) {
    String[] words = values.split(" ", -1);
    for (String one : List.of("const float one = 1.0;", "float one = gl_FragCoord.x;")) {
      String source =
          "#version 120\n" + one + "void main() { gl_FragColor = vec4(" + arguments + "); }";
      float[] color = Shaders.color(source, 1);
      for (int i = 0; i < 4; i++) {
        assertThat(color[i]).isCloseTo(Float.parseFloat(words[i]), within(2e-5f));
      }
    }
  }

  @Test
  void transcendentalFunctionsAreWithinTwoMillionthsOfStrictMath() {
    check("sin", StrictMath::sin, -7, 7);
    check("cos", StrictMath::cos, -7, 7);
    check("tan", StrictMath::tan, -1.57, 1.57);
    check("asin", StrictMath::asin, -1, 1);
    check("acos", StrictMath::acos, -1, 1);
    check("atan", StrictMath::atan, -20, 20);
    check("exp", StrictMath::exp, -5, 5);
    check("log", StrictMath::log, 0.01, 100);
  }

  private static void check(String name, DoubleUnaryOperator exact, double from, double to) {
    LoweredStage stage =
        Shaders.lower("void main() { gl_FragColor = vec4(" + name + "(gl_FragCoord.x)); }");
    for (int i = 0; i <= 200; i++) {
      float x = (float) (from + (to - from) * i / 200);
      var interpreter = new Interpreter(new int[0], (slot, lane) -> Float.floatToIntBits(x), true);
      double expected = exact.applyAsDouble(x);
      assertThat((double) Shaders.color(interpreter.run(stage.program()), 0)[0])
          .as("%s(%s)", name, x)
          .isCloseTo(expected, within(2e-6 * Math.max(1, Math.abs(expected))));
    }
  }

  @Test
  void projectiveLookupsDivideCoordinatesAndReferenceByTheLastComponent() {
    String source =
        """
        uniform sampler1DShadow s;
        uniform sampler2D t;
        void main() {
          gl_FragColor = gl_FragCoord.x < 1.0
              ? shadow1DProj(s, vec4(2, 4, 6, 2)) : texture2DProj(t, vec4(4, 8, 0, 4));
        }
        """;
    assertThat(Shaders.color(source, 0)).containsExactly(1, 1, 3, 0);
    assertThat(Shaders.color(source, 1)).containsExactly(1, 2, 0, 1);
  }

  @Test
  void aVariableSubscriptChoosesAmongSamplers() {
    String source =
        """
        uniform sampler2D s[3];
        vec4 f(sampler2D t) { return texture2D(t, vec2(0)); }
        void main() { gl_FragColor = f(s[int(gl_FragCoord.x)]); }
        """;
    assertThat(Shaders.color(source, 2)[3]).isEqualTo(2);
  }
}
