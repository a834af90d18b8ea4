package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.api.spi.Constants;
import org.tepui.junit.WithContext;

/**
 * Ways to draw into a small context and to read it. A test fails if it leaves a GL error unread.
 * Colours are written 0xRRGGBBAA; y counts from the bottom.
 */
@WithContext(width = GlTest.SIZE, height = GlTest.SIZE, properties = GlTest.ERRORS_ARE_FLAGS)
public abstract class GlTest {
  /** The width and the height of the framebuffer, unless a test asks for another. */
  protected static final int SIZE = 16;

  /** Errors do not throw, as they cannot on llvmpipe. */
  protected static final String ERRORS_ARE_FLAGS = "tepui.debug=off";

  protected static final int CLEAR = 0x00000000;
  protected static final int BLACK = 0x000000FF;
  protected static final int WHITE = 0xFFFFFFFF;
  protected static final int RED = 0xFF0000FF;
  protected static final int GREEN = 0x00FF00FF;
  protected static final int BLUE = 0x0000FFFF;

  protected Context context;
  protected GL gl;

  @BeforeEach
  final void takeContext(Context given) {
    context = given;
    gl = given.gl();
    boolean peer = "jogl".equals(System.getProperty("tepui.backend"));
    assertThat(gl.glGetString(GL_RENDERER)).contains(peer ? "llvmpipe" : "Tepui");
  }

  /** Runs something with {@link #context} and {@link #gl} standing for one more fresh context. */
  protected <T> T inFreshContext(Context.Builder builder, Supplier<T> body) {
    Context own = context;
    try (Context fresh = builder.open()) {
      takeContext(fresh);
      gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      T result = body.get();
      assertError(GL_NO_ERROR);
      return result;
    } finally {
      own.makeCurrent();
      takeContext(own);
    }
  }

  /** Makes object coordinates count pixels; z from -1 to 1 becomes depth from 0 to 1. */
  protected void usePixelCoordinates() {
    gl.glMatrixMode(GL_PROJECTION);
    gl.glLoadIdentity();
    gl.glOrtho(0, context.width(), 0, context.height(), 1, -1);
    gl.glMatrixMode(GL_MODELVIEW);
  }

  protected void color(int rgba) {
    gl.glColor4ub((byte) (rgba >> 24), (byte) (rgba >> 16), (byte) (rgba >> 8), (byte) rgba);
  }

  /** Draws a quad, which faces the front if {@code x0 < x1} and {@code y0 < y1}. */
  protected void quad(float x0, float y0, float x1, float y1, float z) {
    gl.glBegin(GL_QUADS);
    gl.glVertex3f(x0, y0, z);
    gl.glVertex3f(x1, y0, z);
    gl.glVertex3f(x1, y1, z);
    gl.glVertex3f(x0, y1, z);
    gl.glEnd();
  }

  /** Covers the viewport at depth 0.5, with identity matrices or in pixel coordinates. */
  protected void fill() {
    quad(-1, -1, context.width(), context.height(), 0);
  }

  protected int pixel(int x, int y) {
    ByteBuffer rgba = ByteBuffer.allocate(4);
    gl.glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba.getInt(0);
  }

  /** All colours, bottom row first. */
  protected int[] pixels() {
    int[] pixels = new int[context.width() * context.height()];
    ByteBuffer rgba = ByteBuffer.allocate(4 * pixels.length);
    gl.glReadPixels(0, 0, context.width(), context.height(), GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    rgba.asIntBuffer().get(pixels);
    return pixels;
  }

  protected float depth(int x, int y) {
    FloatBuffer depth = FloatBuffer.allocate(1);
    gl.glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    return depth.get(0);
  }

  protected int stencil(int x, int y) {
    IntBuffer stencil = IntBuffer.allocate(1);
    gl.glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT, stencil);
    return stencil.get(0);
  }

  protected int getInt(int pname) {
    return getInts(pname, 1)[0];
  }

  protected int[] getInts(int pname, int count) {
    int[] values = new int[count];
    gl.glGetIntegerv(pname, values);
    return values;
  }

  protected float getFloat(int pname) {
    return getFloats(pname, 1)[0];
  }

  protected float[] getFloats(int pname, int count) {
    float[] values = new float[count];
    gl.glGetFloatv(pname, values);
    return values;
  }

  protected void assertPixel(int x, int y, int rgba) {
    assertPixel(x, y, rgba, 0);
  }

  /** Checks each channel to within {@code tolerance} steps of 255. */
  protected void assertPixel(int x, int y, int rgba, int tolerance) {
    int actual = pixel(x, y);
    for (int shift = 0; shift < 32; shift += 8) {
      assertThat(Math.abs((actual >> shift & 0xFF) - (rgba >> shift & 0xFF)))
          .withFailMessage("pixel (%d, %d) is %08X; expected %08X", x, y, actual, rgba)
          .isLessThanOrEqualTo(tolerance);
    }
  }

  /** Checks, and so clears, the error flag. */
  protected void assertError(int expected) {
    assertThat(errorName(gl.glGetError())).isEqualTo(errorName(expected));
  }

  /** Checks that no error is pending, and that the calls raise this one. */
  protected void assertError(int expected, Runnable calls) {
    assertError(GL_NO_ERROR);
    calls.run();
    assertError(expected);
  }

  private static String errorName(int error) {
    return error == GL_NO_ERROR ? "GL_NO_ERROR" : Constants.name(error);
  }
}
