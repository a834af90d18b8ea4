package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.GLException;

/**
 * Runs out of heap in every way, in one context. After each, a texture, a buffer, a list and a
 * program from before must be as they were. For a JVM with 256 MB.
 */
final class SmallHeap {
  private static final int MB = 1 << 20;
  private static final int KEPT = 1000;
  private static final float[] CORNERS = {-1, -1, 3, -1, -1, 3};

  private final Context context = Context.open(64, 64);
  private final GL gl = context.gl();
  private final int program =
      Drawing.program(
          gl,
          Drawing.VERTEX,
          "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(0)); }");

  /** Memory of the host program, which leaves GL less. */
  private final List<ByteBuffer> ballast = new ArrayList<>();

  private SmallHeap() {
    Drawing.texture(gl, KEPT, 1, ByteBuffer.wrap(new byte[] {0, -1, 0, -1}));
    gl.glBindBuffer(GL_ARRAY_BUFFER, KEPT);
    gl.glBufferData(GL_ARRAY_BUFFER, 24, FloatBuffer.wrap(CORNERS), GL_STATIC_DRAW);
    gl.glNewList(KEPT, GL_COMPILE);
    gl.glUseProgram(program);
    gl.glEndList();
  }

  public static void main(String[] args) {
    SmallHeap heap = new SmallHeap();
    heap.survive("nothing", () -> {});
    heap.survive("a texture", heap::texture);
    heap.survive("many textures", heap::manyTextures);
    heap.survive("a buffer", heap::buffer);
    heap.survive("a mapping", heap::mapping);
    heap.survive("a renderbuffer", heap::renderbuffer);
    heap.survive("mipmaps", heap::mipmaps);
    heap.survive("a list of vertices", () -> heap.list(i -> heap.gl.glVertex2f(i, i)));
    heap.survive("a list of calls", () -> heap.list(heap::bitmap));
    heap.survive("names", heap::names);
    heap.survive("a primitive", heap::primitive);
    heap.survive("a shader", heap::shader);
    heap.survive("a draw from client memory", heap::clientDraw);
    heap.survive("a draw to a texture", heap::drawToTexture);
    heap.survive("a context", heap::open);
    heap.survive("a resize", heap::resize);
    heap.survive("readback", heap::readback);
    heap.survive("closed contexts", heap::closedContexts);
    System.out.println("survived all");
  }

  private void survive(String what, Runnable attempt) {
    long start = System.nanoTime();
    attempt.run();
    ballast.clear();
    assertThat(gl.glGetError()).as(what).isEqualTo(GL_NO_ERROR);
    gl.glUseProgram(0);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glCallList(KEPT);
    gl.glBindTexture(GL_TEXTURE_2D, KEPT);
    gl.glBindBuffer(GL_ARRAY_BUFFER, KEPT);
    gl.glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
    gl.glEnableVertexAttribArray(0);
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    assertThat(Drawing.pixels(context)).as(what).hasSize(64 * 64).containsOnly(0xFF00FF00);
    System.out.printf("survived %s in %d ms%n", what, (System.nanoTime() - start) / 1_000_000);
  }

  private void texture() {
    runsOut(() -> Drawing.texture(gl, KEPT, 8192, null));
    runsOut(
        () ->
            gl.glTexImage3D(
                GL_TEXTURE_3D, 0, GL_RGBA, 512, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, null));
  }

  private void manyTextures() {
    ByteBuffer texels = ByteBuffer.allocate(MB);
    int[] names = IntStream.range(1, KEPT).toArray();
    IntBuffer all = IntBuffer.wrap(names);
    int error = GL_NO_ERROR;
    for (int i = 0; i < names.length && error == GL_NO_ERROR; i++) {
      Drawing.texture(gl, names[i], 512, texels);
      error = gl.glGetError();
    }
    gl.glDeleteTextures(names.length, all);
    assertThat(error).isEqualTo(GL_OUT_OF_MEMORY);
  }

  private void buffer() {
    runsOut(() -> gl.glBufferData(GL_ARRAY_BUFFER, 300L * MB, null, GL_STATIC_DRAW));
  }

  /** Direct memory has the heap's limit. */
  private void mapping() {
    ballast.add(ByteBuffer.allocateDirect(200 * MB));
    gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
    gl.glBufferData(GL_ARRAY_BUFFER, 100L * MB, null, GL_STATIC_DRAW);
    runsOut(() -> assertThat(gl.glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE)).isNull());
    gl.glDeleteBuffers(1, new int[] {1});
  }

  private void renderbuffer() {
    gl.glBindRenderbuffer(GL_RENDERBUFFER, 1);
    gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 5, 5);
    runsOut(() -> gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4096, 4096));
    int[] width = new int[1];
    gl.glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH, width);
    assertThat(width).containsExactly(5);
  }

  private void mipmaps() {
    Drawing.texture(gl, 1, 4096, null);
    leave(8);
    runsOut(() -> gl.glGenerateMipmap(GL_TEXTURE_2D));
    gl.glDeleteTextures(1, new int[] {1});
  }

  /** The list that would be replaced is the one that must stay. */
  private void list(IntConsumer call) {
    leave(24);
    gl.glNewList(KEPT, GL_COMPILE);
    runsOut(() -> IntStream.range(0, 2_000_000).forEach(call));
    runsOut(gl::glEndList);
  }

  private void bitmap(int i) {
    if (i < 100_000) {
      gl.glBitmap(64, 64, 0, 0, 0, 0, ballast.get(0));
    }
  }

  private void names() {
    leave(40);
    runsOut(() -> assertThat(gl.glGenLists(1 << 20)).isZero());
    assertThat(gl.glIsList(KEPT + 1)).isFalse();
  }

  private void primitive() {
    gl.glBegin(GL_TRIANGLES);
    for (int i = 0; i < 20_000_000; i++) {
      gl.glColor3f(i, 0, 0);
      gl.glVertex2f(0, 0);
    }
    gl.glEnd();
    assertThat(gl.glGetError()).isEqualTo(GL_OUT_OF_MEMORY);
  }

  private void shader() {
    int shader = gl.glCreateShader(GL_FRAGMENT_SHADER);
    String[] parts = new String[400];
    Arrays.fill(parts, " ".repeat(MB));
    runsOut(() -> gl.glShaderSource(shader, parts.length, parts, (IntBuffer) null));
    parts[0] = "uniform float u; void main() { float x = u;" + "x=x*x+u;".repeat(60_000) + "}";
    gl.glShaderSource(shader, 1, parts, (IntBuffer) null);
    leave(4);
    runsOut(() -> gl.glCompileShader(shader));
    gl.glDeleteShader(shader);
  }

  private void clientDraw() {
    gl.glBindBuffer(GL_ARRAY_BUFFER, 0);
    gl.glVertexAttribPointer(0, 4, GL_FLOAT, false, 0, ByteBuffer.allocate(64 * MB));
    leave(16);
    runsOut(() -> gl.glDrawArrays(GL_TRIANGLES, 0, 4 * MB));
  }

  /** A texture that is drawn to needs as much again, which the draw cannot get. */
  private void drawToTexture() {
    Drawing.texture(gl, 1, 4096, null);
    Drawing.drawToTexture(gl, 1);
    leave(16);
    runsOut(
        () -> {
          gl.glClear(GL_COLOR_BUFFER_BIT);
          gl.glFinish();
        });
    gl.glDeleteFramebuffers(1, new int[] {1});
    gl.glDeleteTextures(1, new int[] {1});
  }

  private void open() {
    isRefused(() -> Context.open(8192, 8192), "a context of 8192x8192");
  }

  /** The colours fit, and the depths then do not. */
  private void resize() {
    isRefused(() -> context.resize(6000, 6000), "a framebuffer of 6000x6000");
  }

  private void readback() {
    try (Context large = Context.builder(4096, 4096).depthBits(0).stencilBits(0).open()) {
      large.gl().glClearColor(1, 0, 0, 1);
      large.gl().glClear(GL_COLOR_BUFFER_BIT);
      leave(16);
      isRefused(large::image, "an image of 4096x4096");
      large.gl().glAccum(GL_LOAD, 1);
      assertThat(large.gl().glGetError()).isEqualTo(GL_OUT_OF_MEMORY);
      ByteBuffer pixel = ByteBuffer.allocate(4);
      large.gl().glReadPixels(4095, 4095, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
      assertThat(pixel.getInt()).isEqualTo(0xFF0000FF);
    }
  }

  /** Together they would be twice the heap. */
  private void closedContexts() {
    List<Context> closed = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      try (Context large = Context.open(2048, 2048)) {
        closed.add(large);
      }
    }
    assertThat(closed).hasSize(16);
  }

  /** Takes all of the heap but so many megabytes. */
  private void leave(int megabytes) {
    try {
      while (ballast.size() < 1000) {
        ballast.add(ByteBuffer.allocate(MB - 64));
      }
    } catch (OutOfMemoryError full) {
      for (int i = 0; i < megabytes; i++) {
        ballast.remove(ballast.size() - 1);
      }
    }
  }

  private void runsOut(Runnable calls) {
    assertThat(gl.glGetError()).isEqualTo(GL_NO_ERROR);
    calls.run();
    assertThat(gl.glGetError()).isEqualTo(GL_OUT_OF_MEMORY);
  }

  private static void isRefused(Runnable call, String what) {
    assertThatThrownBy(call::run)
        .isInstanceOf(GLException.class)
        .hasMessage("the JVM has no memory left for " + what);
  }
}
