package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;

/** A framebuffer object. */
record Target(int framebuffer, int width, int height) {
  /** Makes one with nothing attached, and leaves it bound. */
  static Target create(GL2 gl, int width, int height) {
    int[] name = new int[1];
    gl.glGenFramebuffers(1, name, 0);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, name[0]);
    return new Target(name[0], width, height);
  }

  /** The drawable's own buffers. */
  static Target screen() {
    return new Target(0, Scene.WIDTH, Scene.HEIGHT);
  }

  void bind(GL2 gl) {
    gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    gl.glViewport(0, 0, width, height);
  }

  /** Attaches a new colour texture, and returns its name. */
  int addTexture(GL2 gl) {
    int texture = Textures.bindNew(gl, GL_LINEAR);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
    bind(gl);
    gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return texture;
  }

  void addRenderbuffer(GL2 gl, int attachment, int format, int samples) {
    int[] name = new int[1];
    gl.glGenRenderbuffers(1, name, 0);
    gl.glBindRenderbuffer(GL_RENDERBUFFER, name[0]);
    gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    bind(gl);
    gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name[0]);
  }
}
