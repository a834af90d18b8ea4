package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.tree.Unit;

/** In the tables, a dollar is a line end. */
class DiagnosticsTest {
  private static final Options LENIENT = Shaders.DESKTOP.withLenient(true);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          void main() {$  x = 1;$} -> 0:2(3): error: no variable 'x' is declared
          void main() { vec3 v = vec2(0); } -> 0:1(22): error: the initializer must be vec3, not vec2
          void main() { float x$} -> 0:2(1): error: expected ';' but found '}'
          void main() { gl_FragCoord.x = 1.0; } -> 0:1(30): error: input 'gl_FragCoord' is read-only
          void main() { vec2 v; v.xx = v; } -> 0:1(28): error: a selection that repeats a component
          void main() { vec2 v; v.z; } -> 0:1(25): error: 'z' is not a selection of the components of vec2
          void main() { vec2 v; v[2]; } -> 0:1(24): error: index 2 is outside the range 0 to 1
          void main() { vec4(1, 2); } -> 0:1(15): error: vec4 needs 4 components, not 2
          void main() { cross(vec2(0), vec2(0)); } -> 0:1(15): error: cross(vec2, vec2) matches none of cross(vec3, vec3)
          void main() { mat2(1) * vec3(1); } -> 0:1(23): error: '*' does not apply to mat2 and vec3
          void main() { if (1) break; } -> 0:1(19): error: a condition must be bool, not int
          void main() { break; } -> 0:1(15): error: 'break' is not inside a loop
          int a; float a; -> 0:1(14): error: 'a' is already declared in this scope
          varying int a; -> 0:1(13): error: varying 'a' must be a float, vector or matrix, not int
          int i = 08; -> 0:1(9): error: '08' is not a valid integer
          int a;$/* open -> 0:2(1): error: the comment is never closed
          "#version 330" -> 0:1(10): error: version 330 is not supported; this context has 110, 120 and 100
          "#extension GL_X : require" -> 0:1(12): error: extension 'GL_X' is not supported
          "#if 1$int a;" -> 0:1(2): error: this conditional has no #endif
          "#error no  way" -> 0:1(2): error: #error no way
          "#define BAD x$$int a = BAD;" -> 0:3(9): error: no variable 'x' is declared
          """)
  void aFaultIsReportedWithLineColumnAndCauseUnderBothSettings(String source, String message) {
    for (Options options : List.of(Shaders.DESKTOP, LENIENT)) {
      assertThat(Shaders.error(source.replace('$', '\n'), options))
          .startsWith(message)
          .doesNotContain("lenient");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
          int a;$#extension GL_ARB_draw_buffers : enable -> 0:2(2)
          float a = 1.0f; -> 0:1(11)
          uniform vec2 v; vec2 a = 1 / v; -> 0:1(28)
          int a;$#version 120 -> 0:2(2)
          precision mediump float; -> 0:1(1)
          mat3 m = mat3(mat4(1)); -> 0:1(10)
          const float a = sqrt(2.0); -> 0:1(15)
          int a = 5 % 2; -> 0:1(11)
          int a = max(1, 2); -> 0:1(9)
          float half; -> 0:1(7)
          float f() { return 1; } -> 0:1(13)
          vec4 f(int i) { return gl_TexCoord[i]; } -> 0:1(35)
          '#version 100$float a;' -> 0:2(1)
          '#version 100$int a[1]; int b[1]; void f() { a = b; }' -> 0:2(34)
          """)
  void strictRefusesWhatLenientWarnsOf(String text, String place) {
    String source = text.replace('$', '\n');
    assertThat(Shaders.error(source, Shaders.DESKTOP))
        .startsWith(place + ": error: ")
        .contains("tepui.glsl=lenient");
    Outcome<Unit> lenient = Glsl.compile(source, Stage.FRAGMENT, LENIENT);
    assertThat(lenient.result()).isNotNull();
    assertThat(lenient.log()).startsWith(place + ": warning: ");
  }

  @Test
  void aValidShaderMeansTheSameWhenLenient() {
    Outcome<Unit> outcome = Glsl.compile("float mat2x3, highp;", Stage.FRAGMENT, LENIENT);
    assertThat(outcome.result()).isNotNull();
    assertThat(outcome.log()).isEmpty();
  }

  @Test
  void esNeedsTheExtensionForDerivatives() {
    String body = "void main() { gl_FragColor = dFdx(gl_FragCoord); }";
    assertThat(Shaders.error(body, Shaders.ES)).contains("no function 'dFdx'");
    Shaders.compile(
        Stage.FRAGMENT, "#extension GL_OES_standard_derivatives : enable\n" + body, Shaders.ES);
  }
}
