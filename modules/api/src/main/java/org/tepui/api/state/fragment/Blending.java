package org.tepui.api.state.fragment;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Blend.Equation;
import org.tepui.api.pipe.Blend.Factor;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Colors;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/** How colours reach the buffers: blending, logic operations and the write mask. */
public final class Blending {
  private static final Choices<Equation> EQUATIONS =
      Choices.of(
          Equation.values(),
          GL_FUNC_ADD,
          GL_FUNC_SUBTRACT,
          GL_FUNC_REVERSE_SUBTRACT,
          GL_MIN,
          GL_MAX);
  private static final Choices<Factor> DESTINATIONS =
      Choices.of(
          Arrays.copyOf(Factor.values(), Factor.SRC_ALPHA_SATURATE.ordinal()),
          GL_ZERO,
          GL_ONE,
          GL_SRC_COLOR,
          GL_ONE_MINUS_SRC_COLOR,
          GL_DST_COLOR,
          GL_ONE_MINUS_DST_COLOR,
          GL_SRC_ALPHA,
          GL_ONE_MINUS_SRC_ALPHA,
          GL_DST_ALPHA,
          GL_ONE_MINUS_DST_ALPHA,
          GL_CONSTANT_COLOR,
          GL_ONE_MINUS_CONSTANT_COLOR,
          GL_CONSTANT_ALPHA,
          GL_ONE_MINUS_CONSTANT_ALPHA);
  private static final Choices<Factor> SOURCES =
      DESTINATIONS.with(GL_SRC_ALPHA_SATURATE, Factor.SRC_ALPHA_SATURATE);

  /** From GL_CLEAR on, the low four bits of an operation are its truth table. */
  private static final int LOGIC_OPS = 16;

  /** The blend function of red, green and blue, or of alpha. */
  private record Part(
      Cell.Choice<Equation> equation, Cell.Choice<Factor> source, Cell.Choice<Factor> destination) {
    static Part declare(Group group, int equation, int source, int destination) {
      return new Part(
          group.choice(equation, EQUATIONS, Equation.ADD),
          group.choice(source, SOURCES, Factor.ONE),
          group.choice(destination, DESTINATIONS, Factor.ZERO));
    }

    void setFactors(Factor newSource, Factor newDestination) {
      source.set(newSource);
      destination.set(newDestination);
    }

    Blend.Function function() {
      return new Blend.Function(equation.get(), source.get(), destination.get());
    }
  }

  private final Profile profile;
  private final Group group;
  private final Group constants;
  private final Cell.Flag enabled;
  private final Part rgb;
  private final Part alpha;
  private final Cell.Floats color;
  private final Cell.Flag logicEnabled;
  private final Cell.Ints logicOp;
  private final Cell.Ints writeMask;
  private final Cell.Ints indexMask;

  Blending(Frame frame) {
    profile = frame.profile();
    Registry registry = frame.registry();
    group = registry.group(GL_COLOR_BUFFER_BIT);
    enabled = group.capability(GL_BLEND, false);
    rgb = Part.declare(group, GL_BLEND_EQUATION_RGB, GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB);
    alpha = Part.declare(group, GL_BLEND_EQUATION_ALPHA, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA);
    registry.query(GL_BLEND_SRC, rgb.source);
    registry.query(GL_BLEND_DST, rgb.destination);
    logicEnabled = group.capability(GL_COLOR_LOGIC_OP, false);
    logicOp = group.ints(GL_LOGIC_OP_MODE, GL_COPY);
    writeMask = group.ints(GL_COLOR_WRITEMASK, 1, 1, 1, 1);
    constants = registry.group(GL_COLOR_BUFFER_BIT);
    color = constants.normalized(GL_BLEND_COLOR, 0, 0, 0, 0);

    // These have no effect: there is no colour-index mode, and 8 bits a channel need no dither.
    Group inert = registry.group(GL_COLOR_BUFFER_BIT);
    inert.capability(GL_DITHER, true);
    inert.capability(GL_INDEX_LOGIC_OP, false);
    indexMask = inert.ints(GL_INDEX_WRITEMASK, -1);
  }

  public void glBlendFunc(int sfactor, int dfactor) {
    Factor source = SOURCES.decode(profile, "sfactor", sfactor);
    Factor destination = DESTINATIONS.decode(profile, "dfactor", dfactor);
    if (!profile.has(14, 20)) {
      refuseOwnColor("sfactor", sfactor, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR);
      refuseOwnColor("dfactor", dfactor, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR);
    }
    rgb.setFactors(source, destination);
    alpha.setFactors(source, destination);
  }

  public void glBlendFuncSeparate(
      int sfactorRGB, int dfactorRGB, int sfactorAlpha, int dfactorAlpha) {
    Factor source = SOURCES.decode(profile, "sfactorRGB", sfactorRGB);
    Factor destination = DESTINATIONS.decode(profile, "dfactorRGB", dfactorRGB);
    alpha.setFactors(
        SOURCES.decode(profile, "sfactorAlpha", sfactorAlpha),
        DESTINATIONS.decode(profile, "dfactorAlpha", dfactorAlpha));
    rgb.setFactors(source, destination);
  }

  public void glBlendEquation(int mode) {
    rgb.equation.set(EQUATIONS.decode(profile, "mode", mode));
    alpha.equation.set(rgb.equation.get());
  }

  public void glBlendEquationSeparate(int modeRGB, int modeAlpha) {
    Equation equation = EQUATIONS.decode(profile, "modeRGB", modeRGB);
    alpha.equation.set(EQUATIONS.decode(profile, "modeAlpha", modeAlpha));
    rgb.equation.set(equation);
  }

  public void glBlendColor(float red, float green, float blue, float alpha) {
    color.set(Colors.saturate(red, green, blue, alpha));
  }

  public void glLogicOp(int opcode) {
    Checks.indexFrom("opcode", opcode, GL_CLEAR, LOGIC_OPS);
    logicOp.set(opcode);
  }

  public void glColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
    writeMask.set(red ? 1 : 0, green ? 1 : 0, blue ? 1 : 0, alpha ? 1 : 0);
  }

  public void glIndexMask(int mask) {
    indexMask.set(mask);
  }

  /** The channels that may be written, red in bit 0. */
  public int writeMask() {
    return writeMask.get(0) | writeMask.get(1) << 1 | writeMask.get(2) << 2 | writeMask.get(3) << 3;
  }

  Changes changes() {
    return group;
  }

  Changes colorChanges() {
    return constants;
  }

  int color() {
    return Colors.pack(color.all());
  }

  /** An enabled logic operation turns blending off, even when it is GL_COPY. */
  Blend blend() {
    boolean blends = enabled.isOn() && !logicEnabled.isOn();
    return new Blend(
        blends ? rgb.function() : Blend.Function.REPLACE,
        blends ? alpha.function() : Blend.Function.REPLACE,
        logicEnabled.isOn() ? logicOp.get() - GL_CLEAR : Blend.COPY,
        writeMask());
  }

  private static void refuseOwnColor(String argument, int factor, int color, int complement) {
    if (factor == color || factor == complement) {
      throw GlError.invalidEnum(argument, factor, "another factor before OpenGL 1.4");
    }
  }
}
