package org.tepui.gltest.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.TepuiOnly;

class UniformsTest extends GlslTest {
  private static final String SOURCE =
      """
      #version 120
      struct S { vec2 v[2]; };
      uniform S s[2];
      uniform float a[3];
      uniform bool b;
      uniform int n = 7;
      uniform mat2x3 m;
      uniform sampler2D plane;
      uniform samplerCube cube;
      void main() {
        gl_FragColor = vec4(a[0] + a[1] + a[2], s[1].v[1].x + m[1].z, b, n)
            + texture2D(plane, vec2(0)) * textureCube(cube, vec3(1));
      }
      """;

  private int program;

  @BeforeEach
  void useProgram() {
    program = use(null, SOURCE);
  }

  private int at(String name) {
    return gl.glGetUniformLocation(program, name);
  }

  private float[] value(String name, int count) {
    float[] values = new float[count];
    gl.glGetUniformfv(program, at(name), values);
    return values;
  }

  @Test
  void onlyWholeFieldsAndElementsHaveLocations() {
    assertThat(at("a[0]")).isEqualTo(at("a")).isNotNegative();
    assertThat(at("s[1].v[1]")).isNotNegative();
    for (String name : List.of("a[3]", "a[01]", "a[-1]", "s", "s[1]", "s.v", "gl_Fog.color")) {
      assertThat(at(name)).as(name).isEqualTo(-1);
    }
  }

  @Test
  @TepuiOnly("llvmpipe takes a plain uniform for an array of one")
  void aUniformThatIsNoArrayHasNoElements() {
    assertThat(at("b[0]")).isEqualTo(-1);
  }

  @Test
  void anArrayIsListedOnceWithItsLength() {
    Map<String, List<Integer>> active = new HashMap<>();
    for (int i = 0; i < programInt(program, GL_ACTIVE_UNIFORMS); i++) {
      int index = i;
      IntBuffer size = IntBuffer.allocate(1);
      IntBuffer type = IntBuffer.allocate(1);
      String name =
          text((length, to) -> gl.glGetActiveUniform(program, index, 99, length, size, type, to));
      active.put(name, List.of(size.get(0), type.get(0)));
    }
    assertThat(active)
        .containsEntry("a[0]", List.of(3, GL_FLOAT))
        .containsEntry("s[1].v[0]", List.of(2, GL_FLOAT_VEC2))
        .containsEntry("m", List.of(1, GL_FLOAT_MAT2x3));
    assertThat(programInt(program, GL_ACTIVE_UNIFORM_MAX_LENGTH))
        .isEqualTo("s[1].v[0]".length() + 1);
  }

  @Test
  void valuesAreConvertedTransposedAndCutAtTheEndOfAnArray() {
    gl.glUniform1fv(at("a[1]"), 3, new float[] {1, 2, 3});
    gl.glUniform1f(at("b"), -0.25f);
    gl.glUniformMatrix2x3fv(at("m"), 1, true, new float[] {1, 2, 3, 4, 5, 6});
    assertThat(value("a[2]", 1)).containsExactly(2);
    assertThat(value("b", 1)).containsExactly(1);
    assertThat(value("m", 6)).containsExactly(1, 3, 5, 2, 4, 6);
  }

  @Test
  void linkingRestoresInitializers() {
    gl.glUniform1i(at("n"), 1);
    gl.glLinkProgram(program);
    assertThat(value("n", 1)).containsExactly(7);
  }

  @Test
  void aBadCallChangesNothing() {
    assertError(GL_INVALID_OPERATION, () -> gl.glUniform1f(at("n"), 1));
    assertError(GL_INVALID_OPERATION, () -> gl.glUniform2i(at("n"), 1, 1));
    assertError(GL_INVALID_OPERATION, () -> gl.glUniform1iv(at("n"), 2, new int[2]));
    assertError(GL_INVALID_OPERATION, () -> gl.glUniform1f(at("plane"), 1));
    assertError(GL_INVALID_VALUE, () -> gl.glUniform1i(at("plane"), -1));
    assertError(GL_INVALID_OPERATION, () -> gl.glUniform1i(-2, 1));
    assertError(GL_NO_ERROR, () -> gl.glUniform1i(-1, 1));
    gl.glUseProgram(0);
    assertError(GL_INVALID_OPERATION, () -> gl.glUniform1i(at("n"), 1));
    assertThat(value("n", 1)).containsExactly(7);
  }

  @Test
  void samplersOfTwoTypesOnOneUnitStopValidationAndDrawing() {
    gl.glUniform1i(at("plane"), 1);
    gl.glUniform1i(at("cube"), 1);
    gl.glValidateProgram(program);
    assertThat(programInt(program, GL_VALIDATE_STATUS)).isEqualTo(GL_FALSE);
    assertError(GL_INVALID_OPERATION, () -> gl.glDrawArrays(GL_POINTS, 0, 1));
    gl.glUniform1i(at("cube"), 2);
    gl.glValidateProgram(program);
    assertThat(programInt(program, GL_VALIDATE_STATUS)).isEqualTo(GL_TRUE);
  }

  @Test
  void eachDrawKeepsTheValuesThatItWasGiven() {
    program = use(null, "uniform vec4 c; void main() { gl_FragColor = c; }");
    gl.glUniform4f(at("c"), 1, 0, 0, 1);
    quad(-1, -1, 0, 1, 0);
    gl.glUniform4f(at("c"), 0, 0, 1, 1);
    quad(0, -1, 1, 1, 0);
    assertPixel(0, 0, RED);
    assertPixel(SIZE - 1, 0, BLUE);
  }
}
