package org.tepui.system.engine;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL21.*;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;

/** Rings from a shader on a triangle, with a hole cut by the stencil test. It knows no Tepui. */
final class LwjglScene {
  private static final String RINGS =
      """
      void main() {
        float wave = sin(length(gl_FragCoord.xy - vec2(200.0, 130.0)) / 6.0);
        gl_FragColor = gl_Color * (0.75 + 0.25 * wave);
      }
      """;

  private LwjglScene() {}

  /** Draws in a GLFW window, and saves the frame to the given file. */
  public static void main(String[] args) {
    glfwInit();
    long window = glfwCreateWindow(Frames.WIDTH, Frames.HEIGHT, "LWJGL", 0, 0);
    glfwMakeContextCurrent(window);
    GL.createCapabilities();
    System.out.println(glGetString(GL_RENDERER));

    draw();
    ByteBuffer rgba = BufferUtils.createByteBuffer(4 * Frames.WIDTH * Frames.HEIGHT);
    glReadPixels(0, 0, Frames.WIDTH, Frames.HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    Frames.save(rgba, args[0]);
    glfwSwapBuffers(window);
    glfwTerminate();
  }

  private static void draw() {
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NEVER, 1, 1);
    glStencilOp(GL_REPLACE, GL_KEEP, GL_KEEP);
    glRectf(-0.1f, -0.4f, 0.1f, 0);
    glStencilFunc(GL_EQUAL, 0, 1);

    int shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, RINGS);
    glCompileShader(shader);
    int program = glCreateProgram();
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);

    float[] colorsAndCorners = {
      1, 0, 0, -0.9f, -0.8f, 0, 0, 1, 0, 0.9f, -0.8f, 0, 0, 0, 1, 0, 0.9f, 0
    };
    glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
    glBufferData(GL_ARRAY_BUFFER, 4L * colorsAndCorners.length, GL_STATIC_DRAW);
    glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY).asFloatBuffer().put(colorsAndCorners);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glInterleavedArrays(GL_C3F_V3F, 0, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
}
