package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.text.Preprocessor;
import org.tepui.shader.glsl.text.Token;

class PreprocessorTest {
  private static String expand(String source, Options options) {
    return Preprocessor.run(source.replace('$', '\n'), Stage.VERTEX, options).tokens().stream()
        .map(Token::text)
        .collect(Collectors.joining(" "))
        .strip();
  }

  /** A dollar is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      textBlock =
          """
          '#define A B + A$#define B A$A B' -> A + A B + A
          '#define F(x, y) y x$F((a, b),$c) F' -> c ( a , b ) F
          '#define F(x) x$#define G F$G(G(1))' -> 1
          '#define F (x)$F' -> ( x )
          '#define N 2$#define J(a, b) a##b b$J(vec, N) J(, N)' -> vecN 2 2 2
          '#define F(x) x$F(a$#if 0$b$#endif$)' -> a
          '#define A 1$A$#undef A$A' -> 1 A
          '#if 2 + 3 * 4 == 14 && (1 || 1 / 0) && 010 == 0x8$yes$#else$no$#endif' -> yes
          '#if 0$#if$#bad$#endif$#elif !defined(X) && defined __LINE__$yes$#elif 1 / 0$#endif' -> yes
          '#version 120$__VERSION__ __LINE__ GL_ARB_draw_buffers GL_ES' -> 120 2 1 GL_ES
          '#line 10 3$__LINE__ __FILE__' -> 11 3
          '#version 100$#line 10$__LINE__ GL_ES GL_ARB_draw_buffers' -> 10 1 GL_ARB_draw_buffers
          a\\$b /* $ */ c // d\\$e$__LINE__ -> ab c 5
          """)
  void expands(String source, String tokens) {
    assertThat(expand(source, Shaders.DESKTOP)).isEqualTo(tokens);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#version 120\r\n#define A \\\r\n 1\r\nA __LINE__\r\n",
        "#version 120\r#define A \\\r 1\rA __LINE__",
        "\uFEFF#version 120\n#define A 1\n\nA __LINE__",
        "\u00EF\u00BB\u00BF#version 120\n#define A 1\n\nA __LINE__",
        "// gr\u00FC\u00DFe \u4E16\u754C\n#version 120\n/* \u00A9 */\n1 __LINE__ // no line end",
        "\n\n#if 1\n1 __LINE__\n#endif\0left in the buffer"
      })
  void readsSourceAsPeopleSaveIt(String source) {
    assertThat(expand(source, Shaders.DESKTOP)).isEqualTo("1 4");
  }

  @Test
  void utf16IsNamed() {
    byte[] file = "void main() {}".getBytes(StandardCharsets.UTF_16);
    for (Charset readAs : List.of(StandardCharsets.ISO_8859_1, StandardCharsets.UTF_8)) {
      assertThat(Shaders.error(new String(file, readAs), Shaders.DESKTOP)).contains("UTF-16");
    }
  }

  @Test
  void onlyAdvertisedExtensionsHaveMacros() {
    Options options = new Options(false, Set.of(Extension.ARB_draw_buffers), false);
    assertThat(expand("GL_ARB_draw_buffers GL_ARB_texture_rectangle", options))
        .isEqualTo("1 GL_ARB_texture_rectangle");
  }
}
