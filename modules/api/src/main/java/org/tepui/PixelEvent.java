package org.tepui;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What one fragment, clear or copy did to one sample of a watched pixel. It never changes. Only
 * Tepui implements this interface and {@link Values}; later versions may add methods to them, and
 * constants to {@link Outcome}.
 */
public interface PixelEvent {
  /** The GL function that the program called, such as {@code glDrawElements} or {@code glEnd}. */
  String call();

  /** Where the program called it, innermost frame first. */
  List<StackTraceElement> stackTrace();

  /** The display lists that were running, outermost first. */
  List<Integer> displayLists();

  /**
   * A number that the events of one draw, clear or copy share, and that grows from each to the
   * next. Each Begin/End pair and each part of a multi-draw is a draw of its own.
   */
  long draw();

  /**
   * Which point, line, triangle, quad or polygon of the draw it is, from 0. Clears, copies, bitmaps
   * and pixel rectangles have none.
   */
  OptionalInt primitive();

  Face face();

  /** The name of the framebuffer object, or 0 for the default framebuffer. */
  int framebuffer();

  /** Which of the pixel's {@link #samples} it is, from 0. */
  int sample();

  /** How many samples the pixel has; 1 where the framebuffer is not multisampled. */
  int samples();

  Outcome outcome();

  /**
   * What the fragment shader or fixed function gave, before clamping and blending: red, green, blue
   * and alpha for each of {@link Values#colors} in turn. Empty unless a fragment left the shader.
   */
  float[] shaderColors();

  /** The fragment's depth as it would be stored, from 0 to 1, if a fragment left the shader. */
  OptionalDouble fragmentDepth();

  Values before();

  Values after();

  /**
   * The tests and their operands, for people: "back face; stencil EQUAL: (1 &amp; 0xFF) against (2
   * &amp; 0xFF) failed; sfail KEEP left 2". The wording may change.
   */
  String explanation();

  /** Which way a polygon faces. */
  enum Face {
    FRONT,
    BACK,
    /** It is no polygon. */
    NONE
  }

  /** The first stage that stopped it, if any did. */
  enum Outcome {
    /** By the near or far plane, or one of the program's. */
    CLIPPED,
    CULLED,
    /** By the line or polygon stipple. */
    STIPPLED,
    DISCARDED,
    SCISSORED,
    /** By {@code glSampleCoverage}, or by alpha to coverage. */
    COVERAGE_FAILED,
    ALPHA_FAILED,
    /** The stencil value may still have changed. */
    STENCIL_FAILED,
    /** The stencil value may still have changed. */
    DEPTH_FAILED,
    /** It passed every test, but could write to no buffer. */
    MASKED,
    /** It passed every test, and was written to at least one buffer. */
    WRITTEN
  }

  /** What the framebuffer holds at one sample. Values that hold the same are equal. */
  interface Values {
    /**
     * As 0xAARRGGBB, one for each colour buffer that is drawn to, in the order of {@code
     * glDrawBuffers}. A buffer with no alpha reads as opaque.
     */
    List<Integer> colors();

    /** From 0 to 1, if there is a depth buffer. */
    OptionalDouble depth();

    /** Present if there is a stencil buffer. */
    OptionalInt stencil();
  }
}
