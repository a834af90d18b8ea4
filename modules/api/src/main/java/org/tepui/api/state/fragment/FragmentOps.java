package org.tepui.api.state.fragment;

import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Targets;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Errors;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Memo;
import org.tepui.api.state.frame.Watch;

/** The per-fragment operations together, and the renderer's state that follows from them. */
public final class FragmentOps {
  private final Errors errors;
  private final Scissor scissor;
  private final Coverage coverage;
  private final Stencil stencil;
  private final Depth depth;
  private final Blending blending;
  private final Watch testsWatch;
  private final Watch valuesWatch;
  private final Watch blendWatch;
  private final Memo<FragmentTests> recentTests = new Memo<>();
  private final Memo<FragmentValues> recentValues = new Memo<>();
  private final Memo<Blend> recentBlends = new Memo<>();
  private FragmentTests tests = FragmentTests.NONE;
  private FragmentValues values = FragmentValues.DEFAULT;
  private Blend blend = Blend.OFF;
  private final Changes multisampling = new Changes();
  private boolean multisampled;
  private boolean warnedOfNoStencil;

  public FragmentOps(Frame frame) {
    errors = frame.errors();
    scissor = frame.install(new Scissor(frame.registry()));
    coverage = frame.install(new Coverage(frame));
    stencil = frame.install(new Stencil(frame));
    depth = frame.install(new Depth(frame));
    blending = frame.install(new Blending(frame));
    Changes samples = coverage.sampleChanges();
    Changes alpha = coverage.alphaChanges();
    testsWatch = new Watch(multisampling, samples, alpha, stencil.changes(), depth.changes());
    valuesWatch =
        new Watch(multisampling, samples, alpha, stencil.changes(), blending.colorChanges());
    blendWatch = new Watch(blending.changes());
  }

  public Scissor scissor() {
    return scissor;
  }

  public Stencil stencil() {
    return stencil;
  }

  public Depth depth() {
    return depth;
  }

  public Blending blending() {
    return blending;
  }

  /** Brings what the other methods return up to date, for drawing to these targets. */
  public void prepare(Targets targets) {
    if (multisampled != coverage.multisamples(targets)) {
      multisampled = !multisampled;
      multisampling.touch();
    }
    if (testsWatch.changed()) {
      tests = recentTests.intern(buildTests());
    }
    if (valuesWatch.changed()) {
      values = recentValues.intern(buildValues());
    }
    if (blendWatch.changed()) {
      blend = recentBlends.intern(blending.blend());
    }
  }

  /** Warns, once, of a stencil test that these targets make pointless. */
  public void checkStencil(Targets targets) {
    if (stencil.isEnabled() && targets.stencil() == null && !warnedOfNoStencil) {
      warnedOfNoStencil = true;
      errors.warn(
          "GL_STENCIL_TEST is enabled, but the framebuffer has no stencil buffer, so every fragment"
              + " passes; ask for stencil bits, or attach a stencil buffer");
    }
  }

  public boolean multisampled() {
    return multisampled;
  }

  public FragmentTests tests() {
    return tests;
  }

  public FragmentValues values() {
    return values;
  }

  public Blend blend() {
    return blend;
  }

  private FragmentTests buildTests() {
    return new FragmentTests(
        coverage.alphaTest(),
        multisampled && coverage.alphaToCoverage(),
        multisampled && coverage.alphaToOne(),
        stencil.test(false),
        stencil.test(true),
        depth.test(),
        depth.writes());
  }

  private FragmentValues buildValues() {
    return new FragmentValues(
        coverage.alphaReference(),
        stencil.values(false),
        stencil.values(true),
        blending.color(),
        multisampled ? coverage.sampleMask() : -1);
  }
}
