package org.tepui.gltest.picture;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.GL;
import org.tepui.junit.Screenshot;
import org.tepui.junit.WithContext;

/**
 * The stored pictures are llvmpipe's, and under -Ppeers these tests run on it too. docs/testing.md
 * says how to store a new one.
 */
@WithContext(width = 128, height = 128)
class ScenesTest {
  private GL gl;
  private Screenshot screenshot;

  @BeforeEach
  void clear(GL gl, Screenshot exact) {
    this.gl = gl;
    screenshot = exact.tolerance(4);
    gl.glClearColor(0.1f, 0.1f, 0.2f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
  }

  @ParameterizedTest(name = "stencil mask {0}")
  @ValueSource(ints = {0x01, 0xFF})
  void aStarIsFilledByTheEvenOddOrTheNonZeroRule(int mask) {
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilFunc(GL_NEVER, 0, ~0);
    gl.glStencilOpSeparate(GL_FRONT, GL_INCR_WRAP, GL_KEEP, GL_KEEP);
    gl.glStencilOpSeparate(GL_BACK, GL_DECR_WRAP, GL_KEEP, GL_KEEP);
    gl.glBegin(GL_TRIANGLE_FAN);
    for (int i = 0; i < 7; i++) {
      gl.glVertex2d(0.9 * sin(i * 6 * PI / 7), 0.9 * cos(i * 6 * PI / 7));
    }
    gl.glEnd();

    gl.glStencilFunc(GL_NOTEQUAL, 0, mask);
    gl.glColor3f(1, 0.8f, 0.2f);
    gl.glRectf(-1, -1, 1, 1);
    screenshot.assertMatches();
  }

  @Test
  void litRingsPassThroughEachOtherIntoFog() {
    lookFrom(3.2f);
    for (int capability : new int[] {GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_FOG}) {
      gl.glEnable(capability);
    }
    gl.glMaterialfv(GL_FRONT, GL_SPECULAR, new float[] {1, 1, 1, 1});
    gl.glMaterialf(GL_FRONT, GL_SHININESS, 30);
    gl.glFogf(GL_FOG_DENSITY, 0.15f);
    gl.glColor3f(1, 0.3f, 0.2f);
    ring();
    gl.glRotatef(70, 1, 1, 0);
    gl.glColor3f(0.2f, 0.7f, 1);
    ring();
    screenshot.assertMatches();
  }

  @Test
  void aTextureIsFilteredInPerspectiveAndBlended() {
    lookFrom(3.2f);
    ByteBuffer texels = ByteBuffer.allocate(16).putInt(0xFF4020FF).putInt(0xFFFFFF40);
    texels.putInt(0x20FF40C0).putInt(0x2040FFFF).flip();
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    gl.glRotatef(-25, 1, 0, 0);
    gl.glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) {
      gl.glTexCoord2i(3 * (i & 1), 3 * (i >> 1));
      gl.glVertex2i(2 * (i & 1) - 1, 2 * (i >> 1) - 1);
    }
    gl.glEnd();
    screenshot.assertMatches();
  }

  @Test
  void aShaderCutsHolesAndColoursByTheNormal() {
    int program = gl.glCreateProgram();
    attach(
        program,
        GL_VERTEX_SHADER,
        "varying vec3 n; void main() { n = gl_Normal; gl_Position = ftransform(); }");
    attach(
        program,
        GL_FRAGMENT_SHADER,
        """
        varying vec3 n;
        void main() {
          if (length(mod(gl_FragCoord.xy, 12.0) - 6.0) < 3.0) discard;
          gl_FragColor = vec4(0.5 + 0.5 * sin(3.0 * normalize(n)), 1.0);
        }
        """);
    gl.glLinkProgram(program);
    gl.glUseProgram(program);
    lookFrom(3);
    ring();
    screenshot.assertMatches();
  }

  private void attach(int program, int stage, String source) {
    int shader = gl.glCreateShader(stage);
    gl.glShaderSource(shader, 1, new String[] {source}, null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
  }

  private void lookFrom(float distance) {
    gl.glMatrixMode(GL_PROJECTION);
    gl.glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 10);
    gl.glMatrixMode(GL_MODELVIEW);
    gl.glTranslatef(0, 0, -distance);
    gl.glRotatef(-30, 1, 0.3f, 0);
    gl.glEnable(GL_DEPTH_TEST);
  }

  private void ring() {
    int steps = 24;
    for (int i = 0; i < steps; i++) {
      gl.glBegin(GL_TRIANGLE_STRIP);
      for (int j = 0; j < 2 * (steps + 1); j++) {
        double round = 2 * PI * (i + j % 2) / steps;
        double across = PI * (j - j % 2) / steps;
        double reach = 1 + 0.3 * cos(across);
        gl.glNormal3d(cos(round) * cos(across), sin(round) * cos(across), sin(across));
        gl.glVertex3d(reach * cos(round), reach * sin(round), 0.3 * sin(across));
      }
      gl.glEnd();
    }
  }
}
