package org.tepui.gltest.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

class ObjectsTest extends GlslTest {
  private static final String COMMON_FAULT = "void main() { gl_FragColor = vec4(0, 1.0f, 0, 1); }";

  private static final int NO_SUCH_NAME = 9999;

  @Test
  void aWrongNameIsAnInvalidValueAndAWrongKindAnInvalidOperation() {
    int shader = shader(GL_VERTEX_SHADER, PLAIN_VERTEX);
    int program = gl.glCreateProgram();
    assertError(GL_INVALID_VALUE, () -> gl.glCompileShader(NO_SUCH_NAME));
    assertError(GL_INVALID_OPERATION, () -> gl.glCompileShader(program));
    assertError(GL_INVALID_VALUE, () -> gl.glUseProgram(NO_SUCH_NAME));
    assertError(GL_INVALID_OPERATION, () -> gl.glLinkProgram(shader));
    assertError(GL_INVALID_OPERATION, () -> gl.glUseProgram(program));
    assertError(GL_INVALID_OPERATION, () -> gl.glDetachShader(program, shader));
    assertError(GL_INVALID_ENUM, () -> gl.glCreateShader(GL_FLOAT));
    assertError(GL_INVALID_ENUM, () -> shaderInt(shader, GL_LINK_STATUS));
    gl.glAttachShader(program, shader);
    assertError(GL_INVALID_OPERATION, () -> gl.glAttachShader(program, shader));
  }

  @Test
  void sourceIsJoinedAndCutToItsLengths() {
    int shader = gl.glCreateShader(GL_VERTEX_SHADER);
    gl.glShaderSource(shader, 2, new String[] {"abc", "def"}, IntBuffer.wrap(new int[] {2, -1}));
    assertThat(shaderInt(shader, GL_SHADER_SOURCE_LENGTH)).isEqualTo(6);
    assertThat(text((length, to) -> gl.glGetShaderSource(shader, 5, length, to))).isEqualTo("abde");
  }

  @Test
  void deletionWaitsUntilTheObjectIsUnused() {
    int shader = shader(GL_FRAGMENT_SHADER, GREEN_FRAGMENT);
    int program = gl.glCreateProgram();
    gl.glAttachShader(program, shader);
    use(program);
    gl.glDeleteShader(shader);
    gl.glDeleteProgram(program);
    assertThat(shaderInt(shader, GL_DELETE_STATUS)).isEqualTo(GL_TRUE);
    assertThat(programInt(program, GL_DELETE_STATUS)).isEqualTo(GL_TRUE);
    fill();
    assertPixel(0, 0, GREEN);
    gl.glUseProgram(0);
    assertThat(gl.glIsProgram(program)).isFalse();
    assertThat(gl.glIsShader(shader)).isFalse();
  }

  @Test
  void aProgramInUseKeepsRunningAfterAFailedLinkAndChangesAfterAGoodOne() {
    int program =
        use(null, "vec4 f() { return vec4(0, 1, 0, 1); } void main() { gl_FragColor = f(); }");
    int extra = shader(GL_FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(0, 0, 1, 1); }");
    gl.glAttachShader(program, extra);
    gl.glLinkProgram(program);
    assertThat(programInt(program, GL_LINK_STATUS)).isEqualTo(GL_FALSE);
    fill();
    assertPixel(0, 0, GREEN);

    IntBuffer first = IntBuffer.allocate(1);
    gl.glGetAttachedShaders(program, 1, null, first);
    gl.glDetachShader(program, first.get(0));
    gl.glLinkProgram(program);
    fill();
    assertPixel(0, 0, BLUE);
  }

  @Test
  void handlesNameShadersAndProgramsAlike() {
    int program = use(null, GREEN_FRAGMENT);
    assertThat(gl.glGetHandleARB(GL_PROGRAM_OBJECT_ARB)).isEqualTo(program);
    int[] value = new int[1];
    gl.glGetObjectParameterivARB(program, GL_OBJECT_TYPE_ARB, value);
    assertThat(value).containsExactly(GL_PROGRAM_OBJECT_ARB);
    int shader = shader(GL_VERTEX_SHADER, PLAIN_VERTEX);
    gl.glGetObjectParameterivARB(shader, GL_OBJECT_SUBTYPE_ARB, value);
    assertThat(value).containsExactly(GL_VERTEX_SHADER);
    gl.glDeleteObjectARB(shader);
    assertThat(gl.glIsShader(shader)).isFalse();
  }

  @Test
  @WithContext(width = SIZE, height = SIZE, es = true, properties = ERRORS_ARE_FLAGS)
  void esNeedsExactlyOneShaderForEachStage() {
    int program = assemble(null, GREEN_FRAGMENT);
    gl.glLinkProgram(program);
    assertThat(programInt(program, GL_LINK_STATUS)).isEqualTo(GL_FALSE);
    int second = shader(GL_FRAGMENT_SHADER, GREEN_FRAGMENT);
    assertError(GL_INVALID_OPERATION, () -> gl.glAttachShader(program, second));
  }

  @Test
  @TepuiOnly("tepui.glsl is Tepui's setting")
  void aCommonFaultIsAnErrorThatMentionsTheLenientSetting() {
    assertThat(shaderLog(shader(GL_FRAGMENT_SHADER, COMMON_FAULT)))
        .startsWith("0:1(38): error: ")
        .contains("lenient");
  }

  @Test
  @TepuiOnly("tepui.glsl is Tepui's setting")
  @WithContext(
      width = SIZE,
      height = SIZE,
      properties = {ERRORS_ARE_FLAGS, "tepui.glsl=lenient"})
  void theLenientSettingTurnsCommonFaultsIntoWarnings() {
    assertThat(shaderLog(shader(GL_FRAGMENT_SHADER, COMMON_FAULT)))
        .startsWith("0:1(38): warning: ");
    use(null, COMMON_FAULT);
    fill();
    assertPixel(0, 0, GREEN);
  }
}
