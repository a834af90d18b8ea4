package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** Tilt-shift: a model drawn to a texture, blurred both ways at half size, and mixed back in. */
final class Blur implements Scene {
  private static final String GAUSSIAN =
      """
      #version 120
      uniform sampler2D image;
      uniform vec2 stride;
      varying vec2 uv;
      vec4 pair(float away) {
        return texture2D(image, uv - away * stride) + texture2D(image, uv + away * stride);
      }
      void main() {
        gl_FragColor = 0.16 * texture2D(image, uv)
            + 0.15 * pair(1.0) + 0.12 * pair(2.0) + 0.09 * pair(3.0) + 0.06 * pair(4.0);
      }
      """;

  private static final String MIX =
      """
      #version 120
      uniform sampler2D sharp, blurred;
      varying vec2 uv;
      void main() {
        float haze = smoothstep(0.05, 0.3, abs(uv.y - 0.55));
        gl_FragColor = mix(texture2D(sharp, uv), texture2D(blurred, uv), haze);
      }
      """;

  private final Exhibit exhibit;
  private final Target[] targets = new Target[3];
  private final int[] textures = new int[3];
  private final int gaussian;
  private final int stride;
  private final int mix;

  Blur(GL2 gl) {
    exhibit = new Exhibit(gl);
    Stage.studio(gl);
    for (int i = 0; i < targets.length; i++) {
      int shrink = i == 0 ? 1 : 2;
      targets[i] = Target.create(gl, WIDTH / shrink, HEIGHT / shrink);
      textures[i] = targets[i].addTexture(gl);
    }
    targets[0].addRenderbuffer(gl, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0);
    gaussian = Programs.use(gl, Programs.FULL_SCREEN, GAUSSIAN);
    stride = gl.glGetUniformLocation(gaussian, "stride");
    mix = Programs.use(gl, Programs.FULL_SCREEN, MIX);
    gl.glUniform1i(gl.glGetUniformLocation(mix, "blurred"), 1);
  }

  @Override
  public void draw(GL2 gl, float time) {
    targets[0].bind(gl);
    gl.glUseProgram(0);
    gl.glEnable(GL_DEPTH_TEST);
    exhibit.draw(gl, time);
    gl.glDisable(GL_DEPTH_TEST);

    gl.glUseProgram(gaussian);
    gl.glUniform2f(stride, 2.5f / WIDTH, 0);
    pass(gl, textures[0], targets[1]);
    gl.glUniform2f(stride, 0, 2.5f / HEIGHT);
    pass(gl, textures[1], targets[2]);

    gl.glUseProgram(mix);
    gl.glActiveTexture(GL_TEXTURE1);
    gl.glBindTexture(GL_TEXTURE_2D, textures[2]);
    gl.glActiveTexture(GL_TEXTURE0);
    pass(gl, textures[0], Target.screen());
  }

  private static void pass(GL2 gl, int texture, Target target) {
    target.bind(gl);
    gl.glBindTexture(GL_TEXTURE_2D, texture);
    Stage.fillViewport(gl);
  }
}
