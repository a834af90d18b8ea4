package org.tepui.gltest.robust;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.tepui.GL;

/** State that random calls would seldom build. Objects have small names, which those calls hit. */
enum Situation {
  TEXTURED(
      gl -> {
        Drawing.texture(gl, 1, 16, ByteBuffer.allocate(1024));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        gl.glEnable(GL_TEXTURE_2D);
      }),
  OTHER_TEXTURES(
      gl -> {
        for (int face = 0; face < 6; face++) {
          int target = GL_TEXTURE_CUBE_MAP_POSITIVE_X + face;
          gl.glTexImage2D(target, 0, GL_RGB, 4, 4, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
        }
        gl.glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
        gl.glTexImage1D(
            GL_TEXTURE_1D, 0, GL_DEPTH_COMPONENT, 18, 1, GL_DEPTH_COMPONENT, GL_FLOAT, null);
        gl.glTexParameteri(GL_TEXTURE_3D, GL_GENERATE_MIPMAP, GL_TRUE);
        gl.glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 6, 6, 6, 1, GL_RGB, GL_FLOAT, null);
        gl.glEnable(GL_TEXTURE_3D);
      }),
  COMPRESSED(
      gl -> {
        gl.glBindTexture(GL_TEXTURE_2D, 3);
        gl.glCompressedTexImage2D(
            GL_TEXTURE_2D,
            0,
            GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
            8,
            8,
            0,
            32,
            ByteBuffer.allocate(32));
      }),
  FRAMEBUFFER(
      gl -> {
        Drawing.texture(gl, 2, 16, null);
        Drawing.drawToTexture(gl, 2);
        gl.glBindRenderbuffer(GL_RENDERBUFFER, 1);
        gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 16, 16);
        gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 1);
      }),
  PROGRAM(gl -> gl.glUseProgram(Drawing.program(gl, Situation.VERTEX, Situation.FRAGMENT))),
  VERTEX_BUFFERS(
      gl -> {
        buffer(gl, GL_ELEMENT_ARRAY_BUFFER, 2);
        buffer(gl, GL_ARRAY_BUFFER, 1);
        gl.glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
        gl.glEnableVertexAttribArray(0);
      }),
  PIXEL_BUFFERS(
      gl -> {
        buffer(gl, GL_PIXEL_PACK_BUFFER, 3);
        buffer(gl, GL_PIXEL_UNPACK_BUFFER, 4);
      }),
  TESTS(
      gl ->
          enable(
              gl,
              GL_BLEND,
              GL_DEPTH_TEST,
              GL_STENCIL_TEST,
              GL_SCISSOR_TEST,
              GL_POLYGON_OFFSET_FILL)),
  LIT(gl -> enable(gl, GL_LIGHTING, GL_LIGHT0, GL_FOG, GL_CLIP_PLANE0, GL_TEXTURE_GEN_S)),
  SMOOTH(gl -> enable(gl, GL_POINT_SMOOTH, GL_LINE_SMOOTH)),
  STIPPLED_OUTLINES(
      gl -> {
        enable(gl, GL_LINE_STIPPLE, GL_POLYGON_STIPPLE, GL_POINT_SPRITE, GL_POLYGON_OFFSET_LINE);
        gl.glLineStipple(2, (short) 0x0F0F);
        gl.glPolygonMode(GL_FRONT, GL_LINE);
      }),
  EVALUATORS(gl -> enable(gl, GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_4, GL_MAP2_COLOR_4, GL_AUTO_NORMAL)),
  COUNTING(gl -> gl.glBeginQuery(GL_SAMPLES_PASSED, 1)),
  RECURSIVE_LIST(
      gl -> {
        gl.glNewList(3, GL_COMPILE);
        gl.glCallList(3);
        gl.glCallList(3);
        gl.glEndList();
      }),
  SELECTING(
      gl -> {
        gl.glSelectBuffer(16, IntBuffer.allocate(16));
        gl.glRenderMode(GL_SELECT);
      }),
  FEEDING_BACK(
      gl -> {
        gl.glFeedbackBuffer(64, GL_4D_COLOR_TEXTURE, FloatBuffer.allocate(64));
        gl.glRenderMode(GL_FEEDBACK);
      }),
  COMPILING(gl -> gl.glNewList(1, GL_COMPILE_AND_EXECUTE));

  static final String VERTEX =
      """
      attribute vec4 place; uniform mat4 turn; uniform float size; varying vec2 at;
      void main() { gl_Position = place + turn * place; gl_PointSize = size; at = place.xy; }
      """;

  static final String FRAGMENT =
      """
      #ifdef GL_ES
      precision mediump float;
      #endif
      uniform vec4 tint; uniform int which; uniform sampler2D image; uniform float weights[3];
      varying vec2 at;
      void main() { gl_FragColor = tint * weights[which] + texture2D(image, at, tint.x); }
      """;

  @SuppressWarnings("ImmutableEnumChecker") // None has state.
  private final Consumer<GL> calls;

  Situation(Consumer<GL> calls) {
    this.calls = calls;
  }

  /** Sets up as much of it as the context's API has. */
  void arrange(GL gl) {
    Recovery.mayFail(() -> calls.accept(gl));
  }

  private static void enable(GL gl, int... capabilities) {
    Arrays.stream(capabilities).forEach(gl::glEnable);
  }

  private static void buffer(GL gl, int target, int name) {
    FloatBuffer contents = FloatBuffer.allocate(1024).put(0, new float[] {-1, -1, 1, -1, 0, 1});
    gl.glBindBuffer(target, name);
    gl.glBufferData(target, 4096, contents, GL_STATIC_DRAW);
  }
}
