package org.tepui.picture;

import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Queries;

/**
 * Reads whole buffers through any implementation's entry points, top row first. It sets the state
 * that this needs, and closing it puts the program's state back.
 */
public final class PixelReader implements AutoCloseable {
  private static final int[] PACKING = {
    GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES
  };
  private static final int[] SCALES = {
    GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE
  };
  private static final int[] BIASES_AND_MAPS = {
    GL_RED_BIAS,
    GL_GREEN_BIAS,
    GL_BLUE_BIAS,
    GL_ALPHA_BIAS,
    GL_DEPTH_BIAS,
    GL_MAP_COLOR,
    GL_MAP_STENCIL,
    GL_INDEX_SHIFT,
    GL_INDEX_OFFSET
  };

  private final EntryPoints gl;
  private final Profile profile;
  private final int width;
  private final int height;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** Needs the context to be current until it is closed. */
  public PixelReader(EntryPoints gl, Profile profile, int width, int height) {
    this.gl = gl;
    this.profile = profile;
    this.width = width;
    this.height = height;
    set(GL_PACK_ALIGNMENT, 4, value -> gl.glPixelStorei(GL_PACK_ALIGNMENT, value));
    if (!profile.es()) {
      for (int name : PACKING) {
        set(name, 0, value -> gl.glPixelStorei(name, value));
      }
      transfer(SCALES, 1);
      transfer(BIASES_AND_MAPS, 0);
    }
    if (isDesktop21()) {
      set(GL_PIXEL_PACK_BUFFER_BINDING, 0, name -> gl.glBindBuffer(GL_PIXEL_PACK_BUFFER, name));
    }
  }

  /** Chooses the framebuffer and its colour buffer. OpenGL ES has only one. */
  public void select(int framebuffer, int colorBuffer) {
    if (profile.es()) {
      bind(GL_FRAMEBUFFER, GL_FRAMEBUFFER_BINDING, framebuffer);
      return;
    }
    if (isDesktop21()) {
      bind(GL_READ_FRAMEBUFFER, GL_READ_FRAMEBUFFER_BINDING, framebuffer);
      bind(GL_DRAW_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER_BINDING, framebuffer);
    }
    set(GL_READ_BUFFER, colorBuffer, gl::glReadBuffer);
    if (isDesktop21() && integer(GL_SAMPLE_BUFFERS) > 0) {
      resolve();
    }
  }

  /** Pixels as 0xAARRGGBB. */
  public int[] colors() {
    int[] pixels = read(GL_RGBA, GL_UNSIGNED_BYTE);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = Integer.rotateRight(Integer.reverseBytes(pixels[i]), 8);
    }
    return pixels;
  }

  /** Depths as unsigned 32-bit fractions; none if there are none to read. */
  public int[] depths() {
    return canRead(GL_DEPTH_BITS) ? read(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT) : new int[0];
  }

  /** Stencil values; none if there are none to read. */
  public int[] stencils() {
    return canRead(GL_STENCIL_BITS) ? read(GL_STENCIL_INDEX, GL_UNSIGNED_INT) : new int[0];
  }

  @Override
  public void close() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  /**
   * Reads a resolved copy of the colours instead. A multisampled framebuffer object cannot be read
   * at all, and of a multisampled pbuffer llvmpipe gives one sample.
   */
  private void resolve() {
    IntBuffer renderbuffer = IntBuffer.allocate(1);
    IntBuffer copy = IntBuffer.allocate(1);
    gl.glGenRenderbuffers(1, renderbuffer);
    gl.glGenFramebuffers(1, copy);
    undo.push(() -> gl.glDeleteRenderbuffers(1, renderbuffer));
    undo.push(() -> gl.glDeleteFramebuffers(1, copy));
    set(
        GL_RENDERBUFFER_BINDING,
        renderbuffer.get(0),
        n -> gl.glBindRenderbuffer(GL_RENDERBUFFER, n));
    gl.glRenderbufferStorage(
        GL_RENDERBUFFER, integer(GL_ALPHA_BITS) > 0 ? GL_RGBA8 : GL_RGB8, width, height);
    bind(GL_DRAW_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER_BINDING, copy.get(0));
    gl.glFramebufferRenderbuffer(
        GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer.get(0));
    if (gl.glIsEnabled(GL_SCISSOR_TEST)) {
      gl.glDisable(GL_SCISSOR_TEST);
      undo.push(() -> gl.glEnable(GL_SCISSOR_TEST));
    }
    gl.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    bind(GL_READ_FRAMEBUFFER, GL_READ_FRAMEBUFFER_BINDING, copy.get(0));
  }

  /** GL leaves open which sample of depth or stencil is read, and ES reads neither. */
  private boolean canRead(int bits) {
    return !profile.es()
        && integer(bits) > 0
        && (profile.version() < 13 || integer(GL_SAMPLE_BUFFERS) == 0);
  }

  private int[] read(int format, int type) {
    int[] bottomUp = new int[width * height];
    gl.glReadPixels(0, 0, width, height, format, type, Pointer.to(IntBuffer.wrap(bottomUp)));
    int[] topDown = new int[bottomUp.length];
    for (int y = 0; y < height; y++) {
      System.arraycopy(bottomUp, y * width, topDown, (height - 1 - y) * width, width);
    }
    return topDown;
  }

  private boolean isDesktop21() {
    return !profile.es() && profile.version() >= 21;
  }

  private void bind(int target, int binding, int framebuffer) {
    set(binding, framebuffer, name -> gl.glBindFramebuffer(target, name));
  }

  private void set(int query, int value, IntConsumer setter) {
    int old = integer(query);
    if (old != value) {
      setter.accept(value);
      undo.push(() -> setter.accept(old));
    }
  }

  private void transfer(int[] names, float neutral) {
    for (int name : names) {
      FloatBuffer old = FloatBuffer.allocate(1);
      gl.glGetFloatv(name, old);
      if (old.get(0) != neutral) {
        gl.glPixelTransferf(name, neutral);
        undo.push(() -> gl.glPixelTransferf(name, old.get(0)));
      }
    }
  }

  private int integer(int name) {
    return Queries.integer(gl, name);
  }
}
