package org.tepui.api.state.fragment;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Targets;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Comparisons;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;

/** What drops samples ahead of the stencil test: multisample coverage, and the alpha test. */
public final class Coverage {
  private final Profile profile;
  private final Group samples;
  private final Cell.Flag multisample;
  private final Cell.Flag alphaToCoverage;
  private final Cell.Flag alphaToOne;
  private final Cell.Flag sampleCoverage;
  private final Cell.Floats coverageValue;
  private final Cell.Flag coverageInvert;
  private final Group alpha;
  private final Cell.Flag alphaTest;
  private final Cell.Choice<Compare> alphaFunction;
  private final Cell.Floats alphaReference;

  Coverage(Frame frame) {
    profile = frame.profile();
    samples = frame.registry().group(GL_MULTISAMPLE_BIT);
    multisample = samples.capability(GL_MULTISAMPLE, true);
    alphaToCoverage = samples.capability(GL_SAMPLE_ALPHA_TO_COVERAGE, false);
    alphaToOne = samples.capability(GL_SAMPLE_ALPHA_TO_ONE, false);
    sampleCoverage = samples.capability(GL_SAMPLE_COVERAGE, false);
    coverageValue = samples.floats(GL_SAMPLE_COVERAGE_VALUE, 1);
    coverageInvert = samples.flag(GL_SAMPLE_COVERAGE_INVERT, false);
    alpha = frame.registry().group(GL_COLOR_BUFFER_BIT);
    alphaTest = alpha.capability(GL_ALPHA_TEST, false);
    alphaFunction = alpha.choice(GL_ALPHA_TEST_FUNC, Comparisons.ALL, Compare.ALWAYS);
    alphaReference = alpha.normalized(GL_ALPHA_TEST_REF, 0);
  }

  public void glSampleCoverage(float value, boolean invert) {
    coverageValue.set(Checks.saturate(value));
    coverageInvert.set(invert);
  }

  public void glAlphaFunc(int func, float ref) {
    alphaFunction.set(Comparisons.ALL.decode(profile, "func", func));
    alphaReference.set(Checks.saturate(ref));
  }

  /** Whether drawing to these targets is multisampled. */
  public boolean multisamples(Targets targets) {
    return multisample.isOn() && targets.samples() > 1;
  }

  Changes sampleChanges() {
    return samples;
  }

  Changes alphaChanges() {
    return alpha;
  }

  boolean alphaToCoverage() {
    return alphaToCoverage.isOn();
  }

  boolean alphaToOne() {
    return alphaToOne.isOn();
  }

  int sampleMask() {
    if (!sampleCoverage.isOn()) {
      return -1;
    }
    int mask = (1 << Math.round(coverageValue.get() * Device.SAMPLES)) - 1;
    return coverageInvert.isOn() ? ~mask : mask;
  }

  Compare alphaTest() {
    return alphaTest.isOn() ? alphaFunction.get() : Compare.ALWAYS;
  }

  float alphaReference() {
    return alphaReference.get();
  }
}
