package org.tepui.api.state.fragment;

import static org.tepui.GL.*;

import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Action;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Comparisons;
import org.tepui.api.state.frame.Faces;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/**
 * The stencil test. There are three sets of state: the front, the back of GL 2.0, and the back of
 * EXT_stencil_two_side, which takes the place of the other while that test is enabled.
 */
public final class Stencil {
  private static final Choices<Action> ACTIONS =
      Choices.of(
          Action.values(),
          GL_KEEP,
          GL_ZERO,
          GL_REPLACE,
          GL_INCR,
          GL_DECR,
          GL_INVERT,
          GL_INCR_WRAP,
          GL_DECR_WRAP);

  /** The greatest value of a stencil buffer, which has 8 bits if it exists. */
  private static final int MAX = 0xFF;

  /** The state of one face. The reference is stored as given, and clamped where it is used. */
  private record Side(FragmentTests.Stencil test, int reference, int valueMask, int writeMask) {
    static final Side INITIAL = new Side(FragmentTests.Stencil.OFF, 0, -1, -1);

    Side withFunction(Compare function, int newReference, int mask) {
      var newTest = new FragmentTests.Stencil(function, test.fail(), test.depthFail(), test.pass());
      return new Side(newTest, newReference, mask, writeMask);
    }

    Side withActions(Action fail, Action depthFail, Action pass) {
      var newTest = new FragmentTests.Stencil(test.test(), fail, depthFail, pass);
      return new Side(newTest, reference, valueMask, writeMask);
    }

    Side withWriteMask(int mask) {
      return new Side(test, reference, valueMask, mask);
    }

    int reference(int max) {
      return Math.max(0, Math.min(reference, max));
    }
  }

  private static final int FRONT = 0;
  private static final int BACK = 1;
  private static final int EXT_BACK = 2;

  private final Profile profile;
  private final Registry registry;
  private final Group group;
  private final Cell.Flag enabled;
  private final Cell.Flag twoSided;
  private final Cell.Choice<Faces> activeFace;
  private final Cell.Ints clearValue;
  private final Side[] sides = {Side.INITIAL, Side.INITIAL, Side.INITIAL};

  Stencil(Frame frame) {
    profile = frame.profile();
    registry = frame.registry();
    group = registry.group(GL_STENCIL_BUFFER_BIT);
    enabled = group.capability(GL_STENCIL_TEST, false);
    twoSided = group.capability(GL_STENCIL_TEST_TWO_SIDE_EXT, false);
    activeFace = group.choice(GL_ACTIVE_STENCIL_FACE_EXT, Faces.ONE, Faces.FRONT);
    clearValue = group.ints(GL_STENCIL_CLEAR_VALUE, 0);
    group.saves(this::saveSides);
    declareQueries();
  }

  public void glStencilFunc(int func, int ref, int mask) {
    Compare function = Comparisons.ALL.decode(profile, "func", func);
    updateActive(side -> side.withFunction(function, ref, mask));
  }

  public void glStencilFuncSeparate(int face, int func, int ref, int mask) {
    Faces faces = Faces.ALL.decode(profile, "face", face);
    Compare function = Comparisons.ALL.decode(profile, "func", func);
    update(faces, side -> side.withFunction(function, ref, mask));
  }

  public void glStencilOp(int fail, int zfail, int zpass) {
    updateActive(actions(action("fail", fail), action("zfail", zfail), action("zpass", zpass)));
  }

  public void glStencilOpSeparate(int face, int sfail, int dpfail, int dppass) {
    update(
        Faces.ALL.decode(profile, "face", face),
        actions(action("sfail", sfail), action("dpfail", dpfail), action("dppass", dppass)));
  }

  public void glStencilMask(int mask) {
    updateActive(side -> side.withWriteMask(mask));
  }

  public void glStencilMaskSeparate(int face, int mask) {
    update(Faces.ALL.decode(profile, "face", face), side -> side.withWriteMask(mask));
  }

  public void glActiveStencilFaceEXT(int face) {
    activeFace.set(Faces.ONE.decode(profile, "face", face));
  }

  public void glClearStencil(int s) {
    clearValue.set(s);
  }

  /** The mask of clears and pixel rectangles: that of front faces. */
  public int writeMask() {
    return sides[FRONT].writeMask & MAX;
  }

  Changes changes() {
    return group;
  }

  boolean isEnabled() {
    return enabled.isOn();
  }

  int clearValue() {
    return clearValue.get() & MAX;
  }

  FragmentTests.Stencil test(boolean back) {
    return enabled.isOn() ? inEffect(back).test : FragmentTests.Stencil.OFF;
  }

  FragmentValues.Stencil values(boolean back) {
    Side side = inEffect(back);
    return new FragmentValues.Stencil(
        side.reference(MAX), side.valueMask & MAX, side.writeMask & MAX);
  }

  private Side inEffect(boolean back) {
    return sides[back ? (twoSided.isOn() ? EXT_BACK : BACK) : FRONT];
  }

  private Action action(String argument, int action) {
    return ACTIONS.decode(profile, argument, action);
  }

  private static UnaryOperator<Side> actions(Action fail, Action depthFail, Action pass) {
    return side -> side.withActions(fail, depthFail, pass);
  }

  /** The calls that name no face set both, unless the extension's back face is active. */
  private void updateActive(UnaryOperator<Side> change) {
    if (activeFace.get() == Faces.BACK) {
      sides[EXT_BACK] = change.apply(sides[EXT_BACK]);
      group.touch();
    } else {
      update(Faces.FRONT_AND_BACK, change);
    }
  }

  private void update(Faces faces, UnaryOperator<Side> change) {
    for (int i = faces.front() ? FRONT : BACK; i <= (faces.back() ? BACK : FRONT); i++) {
      sides[i] = change.apply(sides[i]);
    }
    group.touch();
  }

  private Runnable saveSides() {
    Side[] saved = sides.clone();
    return () -> {
      System.arraycopy(saved, 0, sides, 0, sides.length);
      group.touch();
    };
  }

  private void declareQueries() {
    declare(
        GL_STENCIL_FUNC, GL_STENCIL_BACK_FUNC, side -> Comparisons.ALL.encode(side.test.test()));
    declare(GL_STENCIL_FAIL, GL_STENCIL_BACK_FAIL, side -> ACTIONS.encode(side.test.fail()));
    declare(
        GL_STENCIL_PASS_DEPTH_FAIL,
        GL_STENCIL_BACK_PASS_DEPTH_FAIL,
        side -> ACTIONS.encode(side.test.depthFail()));
    declare(
        GL_STENCIL_PASS_DEPTH_PASS,
        GL_STENCIL_BACK_PASS_DEPTH_PASS,
        side -> ACTIONS.encode(side.test.pass()));
    declare(
        GL_STENCIL_REF,
        GL_STENCIL_BACK_REF,
        side -> side.reference((1 << registry.integer(GL_STENCIL_BITS)) - 1));
    declare(GL_STENCIL_VALUE_MASK, GL_STENCIL_BACK_VALUE_MASK, Side::valueMask);
    declare(GL_STENCIL_WRITEMASK, GL_STENCIL_BACK_WRITEMASK, Side::writeMask);
  }

  private void declare(int activeName, int backName, ToIntFunction<Side> value) {
    registry.query(
        activeName,
        out -> out.putMask(value.applyAsInt(sides[activeFace.get().back() ? EXT_BACK : FRONT])));
    registry.query(backName, out -> out.putMask(value.applyAsInt(sides[BACK])));
  }
}
