package org.tepui.system.capture;

import static org.tepui.GL.*;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.picture.Frame;

/**
 * The ways in which data reaches GL. Each scene paints the left half of a black picture with its
 * own colour and the right half white, but only if all of its data arrives.
 */
enum Scene {
  ARRAYS_THAT_CHANGE_BETWEEN_DRAWS {
    @Override
    void draw(GL gl) {
      FloatBuffer corners = direct(40).asFloatBuffer().position(2);
      gl.glEnableClientState(GL_VERTEX_ARRAY);
      gl.glVertexPointer(2, GL_FLOAT, 0, corners);
      corners.put(2, RIGHT);
      gl.glDrawArrays(GL_QUADS, 0, 4);
      corners.put(2, LEFT);
      paint(gl);
      gl.glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, ShortBuffer.wrap(new short[] {0, 1, 2, 3}));
    }
  },
  ARRAY_ELEMENTS_OF_INTERLEAVED_ARRAYS {
    @Override
    void draw(GL gl) {
      ByteBuffer vertices = direct(12 * 8);
      gl.glInterleavedArrays(GL_C4UB_V2F, 0, vertices);
      for (int i = 0; i < 8; i++) {
        vertices.putInt(i < 4 ? rgba() : -1).putFloat(BOTH[2 * i]).putFloat(BOTH[2 * i + 1]);
      }
      gl.glBegin(GL_QUADS);
      IntStream.range(0, 8).forEach(gl::glArrayElement);
      gl.glEnd();
    }
  },
  ARRAYS_IN_DISPLAY_LISTS {
    @Override
    void draw(GL gl) {
      FloatBuffer corners = FloatBuffer.wrap(BOTH.clone());
      gl.glDeleteLists(gl.glGenLists(3), 3);
      int base = gl.glGenLists(2);
      gl.glEnableClientState(GL_VERTEX_ARRAY);
      gl.glVertexPointer(2, GL_FLOAT, 0, corners);
      gl.glNewList(base, GL_COMPILE);
      gl.glDrawArrays(GL_QUADS, 4, 4);
      paint(gl);
      gl.glEndList();
      gl.glNewList(base + 1, GL_COMPILE);
      gl.glDrawArrays(GL_QUADS, 0, 4);
      gl.glEndList();
      corners.put(new float[16]);
      gl.glListBase(base);
      gl.glCallLists(2, GL_UNSIGNED_BYTE, ByteBuffer.wrap(new byte[] {0, 1}));
    }
  },
  ARRAYS_FROM_THE_ATTRIBUTE_STACK {
    @Override
    void draw(GL gl) {
      FloatBuffer corners = direct(64).asFloatBuffer();
      gl.glEnableClientState(GL_VERTEX_ARRAY);
      gl.glVertexPointer(2, GL_FLOAT, 0, corners);
      gl.glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
      gl.glVertexPointer(2, GL_FLOAT, 0, FloatBuffer.wrap(RIGHT));
      gl.glMultiDrawArrays(GL_QUADS, new int[] {0}, new int[] {4}, 1);
      gl.glPopClientAttrib();
      corners.put(8, LEFT);
      paint(gl);
      Buffer[] indices = {
        ByteBuffer.wrap(new byte[] {4, 5, 6}), ByteBuffer.wrap(new byte[] {4, 6, 7})
      };
      gl.glMultiDrawElements(GL_TRIANGLES, new int[] {3, 3}, GL_UNSIGNED_BYTE, indices, 2);
    }
  },
  MAPPED_BUFFERS {
    @Override
    void draw(GL gl) {
      int far = 100_000;
      bindNewBuffer(gl, GL_ARRAY_BUFFER, far + 32);
      floats(gl.glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY)).put(far / 4, RIGHT);
      gl.glUnmapBuffer(GL_ARRAY_BUFFER);
      int explicit = GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT;
      floats(gl.glMapBufferRange(GL_ARRAY_BUFFER, 64, 64, explicit)).put(8, LEFT);
      gl.glFlushMappedBufferRange(GL_ARRAY_BUFFER, 32, 32);
      gl.glUnmapBuffer(GL_ARRAY_BUFFER);
      gl.glEnableClientState(GL_VERTEX_ARRAY);
      gl.glVertexPointer(2, GL_FLOAT, 0, far);
      gl.glDrawArrays(GL_QUADS, 0, 4);
      gl.glVertexPointer(2, GL_FLOAT, 0, 96);
      paint(gl);
      gl.glDrawArrays(GL_QUADS, 0, 4);
    }
  },
  PIXELS_FROM_WITHIN_A_LARGER_IMAGE {
    @Override
    void draw(GL gl) {
      // Rows of 301 pixels of 6 bytes, padded to 1808; images of 3 rows.
      ByteBuffer volume = ByteBuffer.allocate(3 * 3 * 1808).position(2 * 3 * 1808 + 1808 + 6 * 200);
      for (int channel : new int[] {color() >> 16, color() >> 8, color(), 0xFF, 0xFF, 0xFF}) {
        volume.putShort((short) ((channel & 0xFF) * 257));
      }
      gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
      gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, 301);
      gl.glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 3);
      gl.glPixelStorei(GL_UNPACK_SKIP_IMAGES, 2);
      gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
      gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 200);
      gl.glTexImage3D(
          GL_TEXTURE_3D, 0, GL_RGB8, 2, 1, 1, 0, GL_RGB, GL_UNSIGNED_SHORT, volume.clear());
      showTexture(gl, GL_TEXTURE_3D);
    }
  },
  PIXEL_BUFFERS_AND_A_BITMAP {
    @Override
    void draw(GL gl) {
      byte[] bits = new byte[4 * SIZE];
      IntStream.range(0, SIZE).forEach(row -> bits[4 * row] = -1);
      paint(gl);
      gl.glWindowPos2i(0, 0);
      gl.glBitmap(SIZE / 2, SIZE, 0, 0, 0, 0, ByteBuffer.wrap(bits));
      int buffer = bindNewBuffer(gl, GL_PIXEL_PACK_BUFFER, 24);
      gl.glBufferSubData(GL_PIXEL_PACK_BUFFER, 20, 4, IntBuffer.wrap(new int[] {-1}));
      gl.glPixelStorei(GL_PACK_SKIP_PIXELS, 2);
      gl.glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 8);
      gl.glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
      gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, 16);
      showTexture(gl, GL_TEXTURE_2D);
    }
  },
  SELECTION_AND_FEEDBACK {
    @Override
    void draw(GL gl) {
      halves(gl);
      gl.glSelectBuffer(64, direct(256).asIntBuffer());
      gl.glFeedbackBuffer(64, GL_2D, direct(256).asFloatBuffer());
      for (int mode : new int[] {GL_SELECT, GL_FEEDBACK}) {
        gl.glRenderMode(mode);
        gl.glRectf(-1, -1, 1, 1);
      }
      gl.glRenderMode(GL_RENDER);
    }
  },
  LOCATIONS_OF_ATTRIBUTES_AND_UNIFORMS {
    @Override
    void draw(GL gl) {
      int program = gl.glCreateProgram();
      attach(
          gl,
          program,
          GL_VERTEX_SHADER,
          """
          attribute float which;
          attribute vec2 corner;
          uniform float zoom;
          uniform vec3 colors[3];
          void main() {
            gl_Position = vec4(corner * zoom, 0, 1);
            gl_FrontColor = vec4(which > 0.5 ? colors[2] : colors[1], 1);
          }
          """);
      gl.glLinkProgram(program);
      gl.glUseProgram(program);
      gl.glUniform1f(gl.glGetUniformLocation(program, "zoom"), 1);
      gl.glUniform3f(gl.glGetUniformLocation(program, "colors[2]"), 1, 1, 1);
      gl.glUniform3f(gl.glGetUniformLocation(program, "colors[1]"), part(16), part(8), part(0));
      int corner = gl.glGetAttribLocation(program, "corner");
      int which = gl.glGetAttribLocation(program, "which");
      gl.glVertexAttribPointer(corner, 2, GL_FLOAT, false, 0, FloatBuffer.wrap(BOTH));
      gl.glVertexAttribPointer(
          which, 1, GL_BYTE, false, 0, ByteBuffer.wrap(new byte[] {0, 0, 0, 0, 1, 1, 1, 1}));
      gl.glEnableVertexAttribArray(corner);
      gl.glEnableVertexAttribArray(which);
      gl.glDrawArrays(GL_QUADS, 0, 8);
    }
  },
  A_TEXTURE_DRAWN_BY_ANOTHER_THREAD {
    @Override
    void draw(Context context, Context.Builder another) {
      GL gl = context.gl();
      int[] texture = new int[1];
      gl.glGenTextures(1, texture);
      context.release();
      CompletableFuture.runAsync(
              () -> {
                try (Context worker = another.shareWith(context).open()) {
                  drawInto(worker.gl(), texture[0]);
                }
              })
          .join();
      context.makeCurrent();
      gl.glBindTexture(GL_TEXTURE_2D, texture[0]);
      showTexture(gl, GL_TEXTURE_2D);
    }

    private void drawInto(GL gl, int texture) {
      int[] framebuffer = new int[1];
      gl.glBindTexture(GL_TEXTURE_2D, texture);
      gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, SIZE, SIZE, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
      gl.glGenFramebuffers(1, framebuffer);
      gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer[0]);
      gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
      gl.glClear(GL_COLOR_BUFFER_BIT);
      halves(gl);
      gl.glFinish();
    }
  };

  static final int SIZE = 16;
  private static final float[] LEFT = {-1, -1, 0, -1, 0, 1, -1, 1};
  private static final float[] RIGHT = {0, -1, 1, -1, 1, 1, 0, 1};
  private static final float[] BOTH = FloatBuffer.allocate(16).put(LEFT).put(RIGHT).array();

  /** Draws it on a backend, into a capture, and returns the picture that the program got. */
  Frame record(String backend, Path file) {
    try (Context context = builder(backend, file).open()) {
      context.gl().glClear(GL_COLOR_BUFFER_BIT);
      draw(context, builder(backend, file));
      return Frame.of(context.image());
    }
  }

  int[] expected() {
    return IntStream.range(0, SIZE * SIZE)
        .map(i -> i % SIZE < SIZE / 2 ? 0xFF000000 | color() : -1)
        .toArray();
  }

  void draw(Context context, Context.Builder another) {
    draw(context.gl());
  }

  void draw(GL gl) {
    throw new AssertionError("a scene overrides one of the two");
  }

  int color() {
    return name().hashCode() & 0xFFFFFF;
  }

  int rgba() {
    return Integer.reverseBytes(color() << 8 | 0xFF);
  }

  float part(int shift) {
    return (color() >> shift & 0xFF) / 255f;
  }

  void paint(GL gl) {
    gl.glColor3f(part(16), part(8), part(0));
  }

  void halves(GL gl) {
    gl.glRectf(0, -1, 1, 1);
    paint(gl);
    gl.glRectf(-1, -1, 0, 1);
  }

  private static Context.Builder builder(String backend, Path file) {
    return Context.builder(SIZE, SIZE)
        .property("tepui.backend", backend)
        .property("tepui.capture", file.toString());
  }

  private static void showTexture(GL gl, int target) {
    gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    gl.glEnable(target);
    gl.glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
      int x = corner % 3 == 0 ? 0 : 1;
      gl.glTexCoord2i(x, corner / 2);
      gl.glVertex2i(2 * x - 1, 2 * (corner / 2) - 1);
    }
    gl.glEnd();
  }

  private static int bindNewBuffer(GL gl, int target, int bytes) {
    int[] name = new int[1];
    gl.glGenBuffers(1, name);
    gl.glBindBuffer(target, name[0]);
    gl.glBufferData(target, bytes, null, GL_DYNAMIC_DRAW);
    return name[0];
  }

  private static void attach(GL gl, int program, int type, String source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, new String[] {source}, null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
  }

  private static ByteBuffer direct(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  private static FloatBuffer floats(ByteBuffer mapping) {
    return mapping.order(ByteOrder.nativeOrder()).asFloatBuffer();
  }
}
