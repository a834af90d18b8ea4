package org.tepui.api.state.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent.Face;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Action;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Targets;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.history.Event.Verdict;

/** Measures what one part of a draw does to each sample of the pixel. */
final class Examination {
  /** Counts front faces up and back faces down. */
  private static final FragmentTests TALLY =
      new FragmentTests(
          Compare.ALWAYS,
          false,
          false,
          new FragmentTests.Stencil(Compare.ALWAYS, Action.KEEP, Action.KEEP, Action.INCR_WRAP),
          new FragmentTests.Stencil(Compare.ALWAYS, Action.KEEP, Action.KEEP, Action.DECR_WRAP),
          Compare.ALWAYS,
          false);

  private static final FragmentTests STORE_DEPTH =
      new FragmentTests(
          Compare.ALWAYS,
          false,
          false,
          FragmentTests.Stencil.OFF,
          FragmentTests.Stencil.OFF,
          Compare.ALWAYS,
          true);

  private final Rig rig;
  private final DrawState state;
  private final Geometry geometry;
  private final Targets copy;
  private final Map<Trial, int[]> colors = new HashMap<>();
  private final Map<Trial, int[]> depthStencils = new HashMap<>();
  private final Map<Integer, int[]> components = new HashMap<>();

  /** {@code copy} holds the pixel as the parts before have left it. */
  Examination(Rig rig, Part part, Targets copy) {
    this.rig = rig;
    this.state = part.state();
    this.geometry = part.geometry();
    this.copy = copy;
  }

  /** An event for each sample that the part lies over. Leaves the part drawn on the copy. */
  List<Event> events(Cause cause) {
    List<Finding> findings = new ArrayList<>();
    for (int sample = 0; sample < copy.samples(); sample++) {
      Stage passed = lastPassed(sample);
      if (passed != null) {
        findings.add(find(sample, passed, cause.isPolygon()));
      }
    }
    List<Stored> before = rig.read(copy);
    rig.draw(Trial.of(state, rig.pixel()).state(copy, null), geometry);
    List<Stored> after = rig.read(copy);

    List<Event> events = new ArrayList<>();
    for (Finding found : findings) {
      Stored was = before.get(found.sample());
      Stored is = after.get(found.sample());
      Verdict verdict = new Explanation(state, found, was, is).verdict();
      events.add(
          new Event(
              cause, found.sample(), after.size(), found.face(), found.shaded(), verdict, was, is));
    }
    return events;
  }

  /** Null where the part does not lie over the sample. */
  private @Nullable Stage lastPassed(int sample) {
    Stage[] stages = Stage.values();
    for (int i = stages.length - 1; i >= 0; i--) {
      if (color(through(stages[i]))[sample] != 0) {
        return stages[i];
      }
    }
    return null;
  }

  private Finding find(int sample, Stage passed, boolean polygon) {
    Stage counted = passed.isAtLeast(Stage.STIPPLE) ? Stage.STIPPLE : passed;
    int tally = depthStencil(through(counted).testing(TALLY))[sample] >> Words.STENCIL_SHIFT;
    Face face = tally < 0 ? Face.BACK : Face.FRONT;
    return new Finding(
        sample,
        polygon ? face : Face.NONE,
        Math.abs(tally),
        passed.isAtLeast(Stage.SHADER) ? shaded(sample) : null,
        passed.next());
  }

  private Shaded shaded(int sample) {
    boolean broadcasts = !state.fragment().writesSeveralColors();
    List<Float> floats = new ArrayList<>();
    for (Targets.Color target : copy.colors()) {
      for (int channel = 0; channel < 4; channel++) {
        int component = (broadcasts ? 0 : 4 * target.output()) + channel;
        floats.add(
            Float.intBitsToFloat(components.computeIfAbsent(component, this::bitsOf)[sample]));
      }
    }
    Trial shading = through(Stage.SHADER);
    return new Shaded(
        List.copyOf(floats),
        Words.channel(color(shading.storing(state.fragment()))[sample], 3),
        Words.toDepth(depthStencil(shading.testing(STORE_DEPTH))[sample]));
  }

  /** One component of the shader's colours, as the bits of a float for each sample. */
  private int[] bitsOf(int component) {
    int[] bits = new int[copy.samples()];
    for (int shift = 0; shift < Float.SIZE; shift += ProbeShaders.BITS) {
      Shader showing = rig.shaders().showing(state.fragment(), component, shift);
      int[] words = rig.measureColor(through(Stage.STIPPLE).storing(showing), geometry, copy);
      for (int sample = 0; sample < bits.length; sample++) {
        bits[sample] |= (words[sample] & ((1 << ProbeShaders.BITS) - 1)) << shift;
      }
    }
    return bits;
  }

  private Trial through(Stage last) {
    return Trial.through(last, state, rig);
  }

  private int[] color(Trial trial) {
    return colors.computeIfAbsent(trial, it -> rig.measureColor(it, geometry, copy));
  }

  private int[] depthStencil(Trial trial) {
    return depthStencils.computeIfAbsent(trial, it -> rig.measureDepthStencil(it, geometry));
  }
}
