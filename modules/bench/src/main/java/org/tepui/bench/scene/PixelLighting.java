package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** A textured model under three point lights, shaded by Blinn and Phong's rule at each pixel. */
final class PixelLighting implements Scene {
  private static final String VERTEX =
      """
      #version 120
      varying vec3 position, normal;
      varying vec2 uv;
      void main() {
        position = (gl_ModelViewMatrix * gl_Vertex).xyz;
        normal = gl_NormalMatrix * gl_Normal;
        uv = gl_MultiTexCoord0.st * vec2(6.0, 2.0);
        gl_FrontColor = gl_Color;
        gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
      }
      """;

  private static final String FRAGMENT =
      """
      #version 120
      uniform sampler2D grain;
      uniform vec3 lampPosition[3], lampColor[3];
      varying vec3 position, normal;
      varying vec2 uv;
      void main() {
        vec3 albedo = gl_Color.rgb * texture2D(grain, uv).rgb;
        vec3 n = normalize(normal), toEye = normalize(-position);
        vec3 color = 0.08 * albedo;
        for (int i = 0; i < 3; i++) {
          vec3 toLamp = lampPosition[i] - position;
          float falloff = 1.0 / (1.0 + 0.03 * dot(toLamp, toLamp));
          toLamp = normalize(toLamp);
          float diffuse = max(dot(n, toLamp), 0.0);
          float specular = pow(max(dot(n, normalize(toLamp + toEye)), 0.0), 48.0);
          color += lampColor[i] * falloff * (albedo * diffuse + 0.5 * specular);
        }
        gl_FragColor = vec4(color, 1.0);
      }
      """;

  private static final float[] LAMP_COLORS = {1.6f, 1.2f, 0.8f, 0.5f, 0.8f, 1.5f, 1, 1, 1};

  private final Exhibit exhibit;
  private final int lampPosition;

  PixelLighting(GL2 gl) {
    exhibit = new Exhibit(gl);
    Stage.perspective(gl);
    gl.glEnable(GL_DEPTH_TEST);
    Textures.create(gl, 256, GL_LINEAR, PixelLighting::grain);
    int program = Programs.use(gl, VERTEX, FRAGMENT);
    gl.glUniform3fv(gl.glGetUniformLocation(program, "lampColor"), 3, LAMP_COLORS, 0);
    lampPosition = gl.glGetUniformLocation(program, "lampPosition");
  }

  private static float[] grain(float s, float t) {
    float shade = 0.55f + 0.6f * Textures.noise(s, t, 4);
    return new float[] {shade, shade, shade, 1};
  }

  @Override
  public void draw(GL2 gl, float time) {
    float[] lamps = {-4, 3, -6, 4, 2, -6, 2 * Stage.sin(time), 1, -3};
    gl.glUniform3fv(lampPosition, 3, lamps, 0);
    exhibit.draw(gl, time);
  }
}
