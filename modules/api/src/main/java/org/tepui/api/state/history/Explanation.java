package org.tepui.api.state.history;

import static org.tepui.GL.*;

import java.util.Objects;
import java.util.StringJoiner;
import org.tepui.PixelEvent.Face;
import org.tepui.PixelEvent.Outcome;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Action;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.spi.Constants;
import org.tepui.api.state.history.Event.Verdict;

/** Puts a finding into words. Every result in them was measured; the state gives the operands. */
final class Explanation {
  private final DrawState state;
  private final Finding found;
  private final Stored before;
  private final Stored after;
  private final FragmentTests.Stencil stencil;
  private final FragmentValues.Stencil stencilValues;
  private final StringJoiner text = new StringJoiner("; ").setEmptyValue("written");

  Explanation(DrawState state, Finding found, Stored before, Stored after) {
    this.state = state;
    this.found = found;
    this.before = before;
    this.after = after;
    boolean back = found.face() == Face.BACK;
    stencil = back ? state.tests().back() : state.tests().front();
    stencilValues = back ? state.values().back() : state.values().front();
  }

  Verdict verdict() {
    if (found.face() != Face.NONE) {
      text.add(found.face() == Face.BACK ? "back face" : "front face");
    }
    if (found.fragments() > 1 && found.reached(Stage.STENCIL_TEST)) {
      return ofSeveralFragments();
    }
    Shaded shaded = found.shaded();
    if (shaded != null && found.reached(Stage.ALPHA_TEST)) {
      alphaTest(shaded);
      stencilTest();
      depthTest(shaded);
      stencilAction();
    } else {
      text.add(earlyStop(Objects.requireNonNull(found.stoppedBy())));
    }
    if (found.stoppedBy() == null) {
      depthMask();
      colorOutput();
    }
    return new Verdict(outcome(), text.toString());
  }

  /** Each may change what the next is tested against, so no operands are known. */
  private Verdict ofSeveralFragments() {
    text.add(found.fragments() + " fragments, taken together");
    boolean passed =
        !after.colors().equals(before.colors()) || !after.depth().equals(before.depth());
    return new Verdict(passed ? Outcome.WRITTEN : outcome(), text.toString());
  }

  private Outcome outcome() {
    Stage stoppedBy = found.stoppedBy();
    if (stoppedBy != null) {
      return stoppedBy.failure();
    }
    return writes() ? Outcome.WRITTEN : Outcome.MASKED;
  }

  private String earlyStop(Stage stage) {
    return switch (stage) {
      case DEPTH_CLIP -> "clipped by the near or far plane";
      case USER_CLIP -> "clipped by a user plane";
      case CULLING -> "culled";
      case STIPPLE -> "left out by the stipple";
      case SHADER -> "discarded by the shader";
      case SCISSOR -> "outside the scissor box " + Numbers.box(state.viewport().scissor());
      case ALPHA_TO_COVERAGE -> "left out by alpha to coverage";
      case SAMPLE_COVERAGE -> "left out by the sample coverage";
      default -> throw new IllegalArgumentException(stage + " is no early stop");
    };
  }

  private void alphaTest(Shaded shaded) {
    Compare test = state.tests().alpha();
    if (test != Compare.ALWAYS) {
      int reference = (int) Math.rint(state.values().alphaReference() * 255);
      compared("alpha", test, shaded.alpha(), reference, Stage.ALPHA_TEST);
    }
  }

  private void stencilTest() {
    if (stencil.equals(FragmentTests.Stencil.OFF) || !found.reached(Stage.STENCIL_TEST)) {
      return;
    } else if (before.stencil().isEmpty()) {
      text.add("no stencil buffer, so the stencil test passed");
      return;
    }
    String mask = " & " + Numbers.mask(stencilValues.valueMask()) + ")";
    compared(
        "stencil",
        stencil.test(),
        "(" + stencilValues.reference() + mask,
        "(" + before.stencil().getAsInt() + mask,
        Stage.STENCIL_TEST);
  }

  private void depthTest(Shaded shaded) {
    Compare test = state.tests().depth();
    if (test == Compare.ALWAYS || !found.reached(Stage.DEPTH_TEST)) {
      return;
    } else if (before.depth().isEmpty()) {
      text.add("no depth buffer, so the depth test passed");
      return;
    }
    String stored = Numbers.depth(before.depth().getAsDouble());
    compared("depth", test, Numbers.depth(shaded.depth()), stored, Stage.DEPTH_TEST);
  }

  private void compared(String name, Compare test, Object incoming, Object other, Stage stage) {
    String result = found.stoppedBy() == stage ? "failed" : "passed";
    text.add("%s %s: %s against %s %s".formatted(name, test, incoming, other, result));
  }

  private void stencilAction() {
    if (!usesStencil() || !found.reached(Stage.STENCIL_TEST)) {
      return;
    }
    String name = "dppass";
    Action action = stencil.pass();
    if (found.stoppedBy() == Stage.STENCIL_TEST) {
      name = "sfail";
      action = stencil.fail();
    } else if (found.stoppedBy() == Stage.DEPTH_TEST) {
      name = "dpfail";
      action = stencil.depthFail();
    }
    int mask = stencilValues.writeMask();
    boolean masked = action != Action.KEEP && mask != 0xFF;
    text.add(
        "%s %s%s %s %s"
            .formatted(
                name,
                action,
                masked ? " with write mask " + Numbers.mask(mask) : "",
                after.stencil().equals(before.stencil()) ? "left" : "wrote",
                after.stencil().getAsInt()));
  }

  private void depthMask() {
    FragmentTests tests = state.tests();
    if (before.depth().isPresent() && tests.depth() != Compare.ALWAYS && !tests.writeDepth()) {
      text.add("depth write mask FALSE");
    }
  }

  private void colorOutput() {
    Blend blend = state.blend();
    if (before.colors().isEmpty()) {
      text.add("no colour buffer");
      return;
    }
    if (blend.colorMask() != 0) {
      blending(blend);
    }
    if (blend.colorMask() != 0xF) {
      text.add("colour write mask " + Numbers.channels(blend.colorMask()));
    }
  }

  private void blending(Blend blend) {
    if (blend.logicOp() != Blend.COPY) {
      // GL's constants for the operations end in their truth tables.
      text.add("logic op " + Constants.name(GL_CLEAR | blend.logicOp()).replace("GL_", ""));
    } else if (!blend.rgb().equals(blend.alpha())) {
      text.add("blend " + describe(blend.rgb()) + ", alpha " + describe(blend.alpha()));
    } else if (!blend.rgb().equals(Blend.Function.REPLACE)) {
      text.add("blend " + describe(blend.rgb()));
    }
  }

  private static String describe(Blend.Function function) {
    Blend.Equation equation = function.equation();
    return equation == Blend.Equation.MIN || equation == Blend.Equation.MAX
        ? equation.toString()
        : equation + "(" + function.source() + ", " + function.destination() + ")";
  }

  private boolean usesStencil() {
    return before.stencil().isPresent() && !stencil.equals(FragmentTests.Stencil.OFF);
  }

  /** Whether a fragment that passes may write to any buffer. */
  private boolean writes() {
    int colorMask = state.blend().colorMask();
    return state.targets().colors().stream().anyMatch(color -> (color.channels() & colorMask) != 0)
        || (before.depth().isPresent() && state.tests().writeDepth())
        || (usesStencil() && stencil.pass() != Action.KEEP && stencilValues.writeMask() != 0)
        || !after.equals(before);
  }
}
