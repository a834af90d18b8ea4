package org.tepui.clients.programs;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLUniformData;
import com.jogamp.opengl.util.GLArrayDataServer;
import com.jogamp.opengl.util.glsl.ShaderCode;
import com.jogamp.opengl.util.glsl.ShaderProgram;
import com.jogamp.opengl.util.glsl.ShaderState;

/** An orange disc on a gradient, through JOGL's shader helpers. */
final class ShadedDisc implements Listener {
  private static final String VERTEX =
      """
      attribute vec2 corner;
      varying vec2 at;
      void main() { at = corner; gl_Position = vec4(corner, 0.0, 1.0); }
      """;
  private static final String FRAGMENT =
      """
      #ifdef GL_ES
      precision highp float;
      #endif
      uniform vec4 tints[2];
      varying vec2 at;
      void main() { gl_FragColor = length(at) < 0.5 ? tints[1] : vec4(abs(at), 0.5, 1.0) * tints[0]; }
      """;

  @Override
  public void display(GLAutoDrawable drawable) {
    GL2ES2 gl = drawable.getGL().getGL2ES2();
    var program = new ShaderProgram();
    program.add(gl, code(GL2ES2.GL_VERTEX_SHADER, VERTEX), System.out);
    program.add(gl, code(GL2ES2.GL_FRAGMENT_SHADER, FRAGMENT), System.out);
    var state = new ShaderState();
    state.attachShaderProgram(gl, program, true);
    float[] tints = {1, 1, 1, 1, 1, 0.6f, 0, 1};
    state.uniform(gl, new GLUniformData("tints", 4, Buffers.newDirectFloatBuffer(tints)));
    var corners =
        GLArrayDataServer.createGLSL("corner", 2, GL.GL_FLOAT, false, 4, GL.GL_STATIC_DRAW);
    for (float value : new float[] {-1, -1, 1, -1, -1, 1, 1, 1}) {
      corners.putf(value);
    }
    state.ownAttribute(corners, true);
    corners.seal(gl, true);
    gl.glDrawArrays(GL.GL_TRIANGLE_STRIP, 0, 4);
    state.destroy(gl);
  }

  private static ShaderCode code(int stage, String source) {
    return new ShaderCode(stage, 1, new CharSequence[][] {{source}});
  }
}
