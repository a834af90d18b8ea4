package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tepui.shader.glsl.Shaders.fragment;
import static org.tepui.shader.glsl.Shaders.link;
import static org.tepui.shader.glsl.Shaders.linkError;
import static org.tepui.shader.glsl.Shaders.vertex;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.shader.glsl.builtin.StateUniform;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.link.LinkedProgram.Attribute;
import org.tepui.shader.glsl.link.LinkedProgram.StateRead;
import org.tepui.shader.glsl.link.LinkedProgram.Uniform;
import org.tepui.shader.glsl.tree.Unit;
import org.tepui.shader.ir.Slot;

class LinkerTest {
  private static final String MAIN = "void main() { gl_Position = vec4(0); }";

  @Test
  void shadersOfOneStageShareFunctionsAndGlobals() {
    LinkedProgram program =
        link(
            fragment(
                "float a[]; void f(); void main() { a[0] = 1.0; f(); gl_FragColor = vec4(a[2]); }"),
            fragment("float a[3]; float k = 5.0; void f() { a[2] = a[0] + k; }"));
    assertThat(Shaders.color(Shaders.run(program.fragment().code(), true), 0)).containsOnly(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '"',
      textBlock =
          """
          int a; -> void f(); -> no fragment shader defines main()
          void f(); void main() { f(); } -> int a; -> no shader of the stage defines f()
          void main() {} -> void main() {} -> two fragment shaders define main()
          void g(); void f() { g(); } void main() {} -> void f(); void g() { f(); } -> recursion
          int a; void main() {} -> float a; -> declared as both int and float
          int a = 1; void main() {} -> int a = 2; -> different initializers
          int a[2]; void main() {} -> int a[]; void f() { a[2] = 0; } -> used with index 2
          """)
  void shadersOfOneStageMustAgree(String first, String second, String message) {
    assertThat(linkError(fragment(first), fragment(second))).contains(message);
  }

  @Test
  void stagesMustAgree() {
    Unit reader = fragment("varying vec4 v; uniform int u; void main() { gl_FragColor = v; }");
    assertThat(linkError(vertex(MAIN), reader)).contains("no vertex shader declares");
    assertThat(linkError(vertex("varying vec4 v;" + MAIN), reader))
        .contains("no vertex shader writes", "lenient");
    assertThat(linkError(vertex("varying vec3 v;" + MAIN), reader)).contains("both vec3 and vec4");
    assertThat(linkError(vertex("void main() {}"))).contains("gl_Position");
  }

  @ParameterizedTest
  @ValueSource(strings = {"int v;", "float v;"})
  void lenientlyAVaryingThatIsNotDeclaredTakesNothingFromAGlobalOfItsName(String global) {
    List<Unit> units =
        List.of(
            vertex(global + "void main() { v++; gl_Position = vec4(v); }"),
            fragment("varying float v; void main() { gl_FragColor = vec4(v); }"));
    LinkedProgram program = Glsl.link(units, Map.of(), Shaders.DESKTOP.withLenient(true)).result();
    assertThat(program.vertex().code().program().outputs().keySet())
        .allMatch(port -> ((Slot) port).kind() == Slot.Kind.POSITION);
  }

  @Test
  void theVertexStageComputesOnlyTheVaryingsThatAreRead() {
    LinkedProgram program =
        link(
            vertex("varying vec4 a, b; void main() { a = b = gl_Position = gl_Vertex; }"),
            fragment("varying vec4 a, b; void main() { gl_FragColor = b.yyyy; }"));
    assertThat(program.vertex().code().program().outputs().keySet())
        .filteredOn(port -> ((Slot) port).kind() == Slot.Kind.VARYING)
        .containsExactlyElementsOf(program.fragment().code().program().inputs());
  }

  @Test
  void attributesAvoidBoundLocationsAndThatOfGlVertex() {
    Unit unit =
        vertex(
            """
            attribute vec4 a, bound, unused;
            attribute mat4 m;
            void main() { gl_Position = m * (a + bound + gl_Vertex); }
            """);
    assertThat(Glsl.link(List.of(unit), Map.of("bound", 3), Shaders.DESKTOP).result().attributes())
        .extracting(Attribute::name, Attribute::location)
        .containsExactly(tuple("a", 1), tuple("bound", 3), tuple("m", 4), tuple("gl_Vertex", -1));
    assertThat(Glsl.link(List.of(unit), Map.of("m", 13), Shaders.DESKTOP).log())
        .contains("does not fit");
  }

  @Test
  void uniformsAreListedByField() {
    String source =
        """
        struct S { float f[3]; vec2 v; };
        uniform S s[2];
        uniform float unused;
        void main() { gl_FragColor = s[1].v.xxyy; }
        """;
    assertThat(link(fragment(source)).uniforms())
        .extracting(Uniform::name, Uniform::length, Uniform::fragmentWord)
        .containsExactly(
            tuple("s[0].f", 3, 0),
            tuple("s[0].v", 1, 3),
            tuple("s[1].f", 3, 5),
            tuple("s[1].v", 1, 8));
  }

  @Test
  void aUniformArrayEndsAtItsLastUsedElementUnlessItHasAnInitializer() {
    String source =
        "#version 120\nuniform vec4 a[50]; uniform int b[2] = int[](1, 2);"
            + "void main() { gl_FragColor = a[24]; }";
    assertThat(link(fragment(source)).uniforms())
        .extracting(Uniform::name, Uniform::length)
        .containsExactly(tuple("a", 25), tuple("b", 2));
  }

  @Test
  void onlyTheStateThatIsReadIsAskedFor() {
    Unit unit = fragment("void main() { gl_Fog.color; gl_FragColor = gl_LightSource[2].diffuse; }");
    assertThat(link(unit).fragment().state())
        .extracting(StateRead::uniform, StateRead::element)
        .containsExactly(tuple(StateUniform.LIGHT_SOURCE, 2));
  }

  @Test
  void resourcesAreLimited() {
    assertThat(linkError(fragment("uniform vec4 u[4097]; void main() { gl_FragColor = u[4096]; }")))
        .contains("16388 uniform components; the limit is 16384");
    assertThat(linkError(fragment("varying vec4 v[33]; void main() { gl_FragColor = v[32]; }")))
        .contains("128 varying floats");
    String samplers =
        "uniform sampler1D s[17]; void main() { for (int i = 0; i < 17; i++) gl_FragColor += texture1D(s[i], 0.0); }";
    assertThat(linkError(fragment(samplers))).contains("17 samplers; the limit is 16");
  }
}
