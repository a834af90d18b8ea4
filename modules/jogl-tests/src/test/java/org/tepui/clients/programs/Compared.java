package org.tepui.clients.programs;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.tepui.Context;
import org.tepui.GL;

/** Programs on the library API, for the backend {@code compare}. */
public final class Compared {
  private Compared() {}

  /** Uses every kind of object, so that any name that is not mapped changes the picture. */
  public static final class Agreeing {
    public static void main(String[] args) {
      try (Context context = Context.open(64, 32)) {
        GL gl = context.gl();
        int texture = greenTexture(gl);
        gl.glUseProgram(program(gl));
        gl.glBindTexture(GL_TEXTURE_2D, texture);
        int list = listThatCovers(gl);
        int[] query = new int[1];
        gl.glGenQueries(1, query);
        gl.glBeginQuery(GL_SAMPLES_PASSED, query[0]);
        gl.glListBase(list);
        gl.glCallLists(1, GL_UNSIGNED_BYTE, ByteBuffer.wrap(new byte[] {1}));
        gl.glEndQuery(GL_SAMPLES_PASSED);
        gl.glGetIntegerv(GL_TEXTURE_BINDING_2D, new int[1]);
        gl.glGetIntegerv(GL_CURRENT_PROGRAM, new int[1]);
        gl.glGetIntegerv(GL_MAX_TEXTURE_SIZE, new int[1]);
        gl.glStencilOp(GL_LESS, GL_KEEP, GL_KEEP);
        gl.glLineWidth(-1);
        gl.glPixelStorei(GL_PACK_ROW_LENGTH, 3);
        System.out.printf("pixel %X%n", context.image().getRGB(5, 5));
        int[] rowLength = new int[1];
        gl.glGetIntegerv(GL_PACK_ROW_LENGTH, rowLength);
        System.out.printf("row %d, errors %X %X%n", rowLength[0], gl.glGetError(), gl.glGetError());
      }
    }

    private static int greenTexture(GL gl) {
      int[] names = new int[2];
      gl.glBindTexture(GL_TEXTURE_2D, 900); // Drivers differ in which names follow one like this.
      gl.glGenTextures(2, names);
      int texture = names[1];
      gl.glBindTexture(GL_TEXTURE_2D, texture);
      gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
      gl.glGenFramebuffers(2, names);
      gl.glBindFramebuffer(GL_FRAMEBUFFER, names[1]);
      gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
      gl.glClearColor(0, 1, 0, 1);
      gl.glClear(GL_COLOR_BUFFER_BIT);
      gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
      return texture;
    }

    private static int program(GL gl) {
      int program = gl.glCreateProgram();
      attach(
          gl,
          program,
          GL_VERTEX_SHADER,
          "attribute float z, a; void main() { gl_Position = gl_Vertex * z + a; }");
      attach(
          gl,
          program,
          GL_FRAGMENT_SHADER,
          """
          uniform sampler2D picture;
          uniform vec4 tints[3];
          void main() { gl_FragColor = texture2D(picture, vec2(0.5)) + tints[2]; }
          """);
      gl.glLinkProgram(program);
      gl.glUseProgram(program);
      gl.glUniform4f(gl.glGetUniformLocation(program, "tints[2]"), 1, 0, 0, 0);
      gl.glVertexAttrib1f(gl.glGetAttribLocation(program, "z"), 1);
      return program;
    }

    private static void attach(GL gl, int program, int stage, String source) {
      int shader = gl.glCreateShader(stage);
      gl.glShaderSource(shader, 1, new String[] {source}, null);
      gl.glCompileShader(shader);
      gl.glAttachShader(program, shader);
    }

    /** Returns the name before that of a list that draws from a mapped buffer. */
    private static int listThatCovers(GL gl) {
      int[] buffer = new int[1];
      gl.glGenBuffers(1, buffer);
      gl.glBindBuffer(GL_ARRAY_BUFFER, buffer[0]);
      gl.glBufferData(GL_ARRAY_BUFFER, 24, null, GL_STATIC_DRAW);
      FloatBuffer corners =
          gl.glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY)
              .order(ByteOrder.nativeOrder())
              .asFloatBuffer();
      corners.put(new float[] {-1, -1, 3, -1, -1, 3});
      gl.glUnmapBuffer(GL_ARRAY_BUFFER);
      gl.glVertexPointer(2, GL_FLOAT, 0, 0);
      gl.glEnableClientState(GL_VERTEX_ARRAY);
      gl.glDeleteLists(gl.glGenLists(5), 2);
      int first = gl.glGenLists(2);
      gl.glNewList(first + 1, GL_COMPILE);
      gl.glDrawArrays(GL_TRIANGLES, 0, 3);
      gl.glEndList();
      return first;
    }
  }

  /** A slanting edge with four samples a pixel. */
  public static final class Multisampled {
    public static void main(String[] args) {
      try (Context context = Context.builder(64, 32).samples(4).open()) {
        GL gl = context.gl();
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glRotatef(30, 0, 0, 1);
        gl.glRectf(-2, -2, 2, 0);
        context.image();
      }
    }
  }

  /** Capped at OpenGL 1.1, swrast refuses a stencil action that the system's GL carries out. */
  public static final class Disagreeing {
    public static void main(String[] args) {
      try (Context context = Context.builder(64, 32).property("tepui.version", "1.1").open()) {
        GL gl = context.gl();
        gl.glEnable(GL_STENCIL_TEST);
        for (int frame = 0; frame < 20; frame++) {
          gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
          gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP);
          gl.glRectf(-1, -1, 0, 0);
          gl.glGetIntegerv(GL_STENCIL_PASS_DEPTH_PASS, new int[1]);
          context.image();
        }
      }
    }
  }
}
