package org.tepui.gltest.glsl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tepui.gltest.TepuiOnly;

@TepuiOnly("Mesa refuses a byte-order mark")
class SavedSourceTest extends GlslTest {
  /** Green only if the version is seen and the lines are counted rightly. */
  private static final String CLEAN =
      """
      #version 120
      // note
      #define GREEN \\
        (__LINE__ == 5 ? 1.0f : 0.0)
      void main() { /* note */ gl_FragColor = vec4(0, GREEN, 0, 1); }
      #if 1
      #endif
      """;

  static List<String> saved() {
    String foreign =
        CLEAN.replace("note", "gr\u00FC\u00DFe \u4E16\u754C \uD83C\uDF08 \u0085\u2028");
    String all = "\uFEFF" + foreign.strip().replace("\n", "\r\n") + "\0";
    return List.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        "\uFEFF" + CLEAN,
        foreign,
        CLEAN + "\0left in the buffer",
        CLEAN.strip(),
        all,
        new String(all.getBytes(UTF_8), ISO_8859_1));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("saved")
  void itDrawsLikeTheCleanFileWithItsLengthInCharactersInBytesOrNotGiven(String source) {
    for (int length : new int[] {source.length(), source.getBytes(UTF_8).length, -1}) {
      int shader = gl.glCreateShader(GL_FRAGMENT_SHADER);
      gl.glShaderSource(shader, 1, new String[] {source}, IntBuffer.wrap(new int[] {length}));
      gl.glCompileShader(shader);
      assertThat(shaderLog(shader)).isEmpty();
      int program = gl.glCreateProgram();
      gl.glAttachShader(program, shader);
      use(program);
      gl.glClear(GL_COLOR_BUFFER_BIT);
      fill();
      assertPixel(0, 0, GREEN);
    }
  }
}
