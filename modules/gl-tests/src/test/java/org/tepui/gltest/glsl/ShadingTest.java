package org.tepui.gltest.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ShadingTest extends GlslTest {
  /** Checks that an expression of state, of type vec4, has these values in a fragment shader. */
  private void assertState(String expression, String values) {
    String close = "distance(" + expression + ", vec4(" + values + ")) < 1e-4";
    use(PLAIN_VERTEX, "void main() { gl_FragColor = " + close + " ? vec4(0, 1, 0, 1) : vec4(1); }");
    fill();
    assertThat(pixel(0, 0)).as(expression).isEqualTo(GREEN);
  }

  @Test
  void shadersSeeTheMatricesInAllTheirForms() {
    gl.glTranslatef(1, 2, 3);
    gl.glScalef(2, 2, 2);
    gl.glMatrixMode(GL_PROJECTION);
    gl.glScalef(3, 1, 1);
    gl.glActiveTexture(GL_TEXTURE2);
    gl.glMatrixMode(GL_TEXTURE);
    gl.glTranslatef(4, 5, 6);
    assertState("gl_ModelViewProjectionMatrix[3]", "3, 2, 3, 1");
    assertState("gl_ModelViewMatrixInverse[3]", "-0.5, -1, -1.5, 1");
    assertState("gl_ModelViewMatrixTranspose[1]", "0, 2, 0, 2");
    assertState("gl_TextureMatrixInverseTranspose[2][0]", "1, 0, 0, -4");
    assertState("vec4(gl_NormalMatrix[1], gl_NormalScale)", "0, 0.5, 0, 2");
  }

  @Test
  void shadersSeeLightsMaterialsAndTheirProducts() {
    gl.glLightfv(GL_LIGHT3, GL_POSITION, new float[] {2, 0, 0, 0});
    gl.glLightfv(GL_LIGHT3, GL_DIFFUSE, new float[] {1, 2, 3, 1});
    gl.glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 60);
    gl.glMaterialfv(GL_BACK, GL_DIFFUSE, new float[] {0.5f, 0.5f, 0.5f, 0.25f});
    assertState(
        "vec4(gl_LightSource[3].halfVector.xyz, gl_LightSource[3].spotCosCutoff)",
        "0.70711, 0, 0.70711, 0.5");
    assertState(
        "vec4(gl_BackLightProduct[3].diffuse.rgb, gl_BackMaterial.diffuse.a)", "0.5, 1, 1.5, 0.25");
    assertState("gl_FrontLightModelProduct.sceneColor", "0.04, 0.04, 0.04, 1");
  }

  @Test
  void shadersSeeTheOtherState() {
    gl.glDepthRange(0.25, 0.75);
    gl.glFogf(GL_FOG_END, 4);
    gl.glPointSize(3);
    gl.glClipPlane(GL_CLIP_PLANE1, new double[] {1, 2, 3, 4});
    gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, new float[] {0, 0.5f, 1, 1});
    assertState(
        "vec4(gl_DepthRange.diff, gl_Fog.scale, gl_Fog.density, gl_Point.size)", "0.5, 0.25, 1, 3");
    assertState("gl_ClipPlane[1] + gl_ObjectPlaneT[5] + gl_TextureEnvColor[0]", "1, 3.5, 4, 5");
  }

  @Test
  void theBuiltInConstantsAreTheContextsLimits() {
    assertLimits(
        "gl_MaxLights, gl_MaxClipPlanes, gl_MaxTextureUnits, gl_MaxTextureCoords",
        GL_MAX_LIGHTS,
        GL_MAX_CLIP_PLANES,
        GL_MAX_TEXTURE_UNITS,
        GL_MAX_TEXTURE_COORDS);
    assertLimits(
        "gl_MaxVertexAttribs, gl_MaxDrawBuffers, gl_MaxTextureImageUnits, gl_MaxCombinedTextureImageUnits",
        GL_MAX_VERTEX_ATTRIBS,
        GL_MAX_DRAW_BUFFERS,
        GL_MAX_TEXTURE_IMAGE_UNITS,
        GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
  }

  private void assertLimits(String constants, int... pnames) {
    assertState(
        "vec4(" + constants + ")",
        Arrays.stream(pnames)
            .mapToObj(pname -> "" + getInt(pname))
            .collect(Collectors.joining(", ")));
  }

  @Test
  void stateThatChangesBetweenDrawsReachesEach() {
    use(null, "void main() { gl_FragColor = gl_Fog.color; }");
    gl.glFogfv(GL_FOG_COLOR, new float[] {1, 0, 0, 1});
    quad(-1, -1, 0, 1, 0);
    gl.glFogfv(GL_FOG_COLOR, new float[] {0, 0, 1, 1});
    quad(0, -1, 1, 1, 0);
    assertPixel(0, 0, RED);
    assertPixel(SIZE - 1, 0, BLUE);
  }

  @Test
  void eitherStageWorksWithFixedFunctionInTheOther() {
    color(RED);
    use("void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color.grba; }", null);
    fill();
    assertPixel(0, 0, GREEN);
    use(null, "void main() { gl_FragColor = gl_Color.bgra; }");
    fill();
    assertPixel(0, 0, BLUE);
  }

  @Test
  void aMatrixAttributeTakesALocationForEachColumn() {
    int program =
        assemble(
            "attribute mat2 m; varying vec4 c; void main() { gl_Position = gl_Vertex; c = vec4(m[0], m[1]); }",
            "varying vec4 c; void main() { gl_FragColor = c; }");
    gl.glBindAttribLocation(program, 5, "m");
    assertError(GL_INVALID_OPERATION, () -> gl.glBindAttribLocation(program, 1, "gl_Color"));
    use(program);
    assertThat(gl.glGetAttribLocation(program, "m")).isEqualTo(5);
    gl.glVertexAttrib2f(5, 0, 0);
    gl.glVertexAttrib2f(6, 1, 1);
    fill();
    assertPixel(0, 0, BLUE);
  }

  @Test
  void aSamplerReadsItsUnitAndAnIncompleteTextureIsBlack() {
    int program =
        use(null, "uniform sampler2D s; void main() { gl_FragColor = texture2D(s, vec2(0)); }");
    gl.glActiveTexture(GL_TEXTURE9);
    gl.glBindTexture(GL_TEXTURE_2D, 1);
    ByteBuffer texel = ByteBuffer.allocate(4).putInt(0, GREEN);
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    fill();
    assertPixel(0, 0, BLACK);
    gl.glUniform1i(gl.glGetUniformLocation(program, "s"), 9);
    fill();
    assertPixel(0, 0, GREEN);
  }

  @Test
  void discardAndFragDepthDecidePixelByPixel() {
    gl.glEnable(GL_DEPTH_TEST);
    use(
        null,
        "void main() { if (gl_FragCoord.x < 1.0) discard; gl_FragDepth = 0.25; gl_FragColor = vec4(1); }");
    fill();
    assertPixel(0, 0, CLEAR);
    assertPixel(1, 0, WHITE);
    assertThat(depth(0, 0)).isEqualTo(1);
    assertThat(depth(1, 0)).isBetween(0.2499f, 0.2501f);
  }
}
