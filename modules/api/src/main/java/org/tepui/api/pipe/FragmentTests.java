package org.tepui.api.pipe;

/**
 * The tests between shading and blending. A disabled test is one that always passes and writes
 * nothing.
 *
 * @param front the stencil state of front faces, and of points and lines
 */
public record FragmentTests(
    Compare alpha,
    boolean alphaToCoverage,
    boolean alphaToOne,
    Stencil front,
    Stencil back,
    Compare depth,
    boolean writeDepth) {

  public static final FragmentTests NONE =
      new FragmentTests(
          Compare.ALWAYS, false, false, Stencil.OFF, Stencil.OFF, Compare.ALWAYS, false);

  /** The stencil test of one face. */
  public record Stencil(Compare test, Action fail, Action depthFail, Action pass) {
    public static final Stencil OFF =
        new Stencil(Compare.ALWAYS, Action.KEEP, Action.KEEP, Action.KEEP);
  }

  /** What becomes of a stored stencil value. */
  public enum Action {
    KEEP,
    ZERO,
    REPLACE,
    INCR,
    DECR,
    INVERT,
    INCR_WRAP,
    DECR_WRAP
  }
}
