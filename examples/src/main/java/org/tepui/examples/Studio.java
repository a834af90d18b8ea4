package org.tepui.examples;

import static org.tepui.GL.*;

import org.tepui.GL;

/** A photographer's set for the examples: a camera, soft light, and a floor that fades away. */
final class Studio {

  private static final String VERTEX =
      """
      #version 120
      varying vec3 position, normal;
      void main() {
        gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
        position = (gl_ModelViewMatrix * gl_Vertex).xyz;
        normal = gl_NormalMatrix * gl_Normal;
        gl_FrontColor = gl_Color;
        gl_Position = ftransform();
      }
      """;

  /** Glossy paint under a warm key light, a cool sky and a wide soft box. */
  private static final String FRAGMENT =
      """
      #version 120
      varying vec3 position, normal;
      const vec3 KEY = vec3(-0.48, 0.72, 0.5);
      void main() {
        vec3 view = normalize(position), n = normalize(normal);
        n *= -sign(dot(n, view) - 0.2);
        vec3 mirrored = reflect(view, n);
        vec3 light = vec3(1.0, 0.92, 0.8) * 0.85 * max(dot(n, KEY), 0.0)
            + mix(vec3(0.07, 0.06, 0.07), vec3(0.22, 0.26, 0.34), 0.5 + 0.5 * n.y);
        float softBox = smoothstep(0.88, 0.97, dot(mirrored, KEY));
        float sheen = pow(clamp(1.0 + dot(n, view), 0.0, 1.0), 4.0);
        vec3 color = gl_Color.rgb * gl_Color.rgb * light + 0.4 * softBox + 0.25 * sheen;
        gl_FragColor = vec4(sqrt(color), 1.0);
      }
      """;

  private final GL gl;
  private final int paint;

  /** Clears to a dark backdrop, and looks down on the origin by {@code pitch} degrees. */
  Studio(GL gl, float distance, float pitch) {
    this.gl = gl;
    paint = gl.glCreateProgram();
    attach(GL_VERTEX_SHADER, VERTEX);
    attach(GL_FRAGMENT_SHADER, FRAGMENT);
    gl.glLinkProgram(paint);

    gl.glClearColor(0.07f, 0.08f, 0.12f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.glMatrixMode(GL_PROJECTION);
    gl.glFrustum(-0.8, 0.8, -0.45, 0.45, 2, 100);
    gl.glMatrixMode(GL_MODELVIEW);
    gl.glTranslatef(0, 0, -distance);
    gl.glRotatef(pitch, 1, 0, 0);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  }

  private void attach(int stage, String source) {
    int shader = gl.glCreateShader(stage);
    gl.glShaderSource(shader, 1, new String[] {source}, null);
    gl.glCompileShader(shader);
    gl.glAttachShader(paint, shader);
  }

  /** What follows is lit, in glossy paint of the colour 0xRRGGBB. */
  void paint(int color) {
    gl.glUseProgram(paint);
    setColor(color, 1);
  }

  /** What follows is unlit. */
  void ink(int color, double alpha) {
    gl.glUseProgram(0);
    setColor(color, alpha);
  }

  private void setColor(int rgb, double alpha) {
    gl.glColor4d((rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0, alpha);
  }

  /** Draws with the origin moved. */
  void at(double x, double y, double z, Runnable drawing) {
    gl.glPushMatrix();
    gl.glTranslated(x, y, z);
    drawing.run();
    gl.glPopMatrix();
  }

  /** A pool of light, or a shadow, that lies level around the origin and fades outwards. */
  void pool(int color, double alpha, double radius) {
    gl.glUseProgram(0);
    gl.glEnable(GL_BLEND);
    gl.glDepthMask(false);
    for (int ring = 0; ring < 24; ring++) {
      gl.glBegin(GL_QUAD_STRIP);
      for (int i = 0; i < 2 * 65; i++) {
        double reach = (ring + i % 2) / 24.0;
        double angle = (i - i % 2) * Math.PI / 64;
        setColor(color, alpha * StrictMath.pow(1 - reach * reach, 3));
        gl.glVertex3d(
            radius * reach * StrictMath.cos(angle), 0, radius * reach * StrictMath.sin(angle));
      }
      gl.glEnd();
    }
    gl.glDepthMask(true);
    gl.glDisable(GL_BLEND);
  }
}
