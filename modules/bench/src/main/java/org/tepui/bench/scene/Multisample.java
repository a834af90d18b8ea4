package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** A lit model drawn with four samples a pixel, then resolved. */
final class Multisample implements Scene {
  private final Exhibit exhibit;
  private final Target samples;

  Multisample(GL2 gl) {
    exhibit = new Exhibit(gl);
    Stage.studio(gl);
    samples = Target.create(gl, WIDTH, HEIGHT);
    samples.addRenderbuffer(gl, GL_COLOR_ATTACHMENT0, GL_RGBA8, 4);
    samples.addRenderbuffer(gl, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
  }

  @Override
  public void draw(GL2 gl, float time) {
    samples.bind(gl);
    exhibit.draw(gl, time);
    gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    gl.glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    Target.screen().bind(gl);
  }
}
