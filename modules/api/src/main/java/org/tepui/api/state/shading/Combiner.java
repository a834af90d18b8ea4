package org.tepui.api.state.shading;

import java.util.List;

/** How a texture unit computes its colour or its alpha (GL 2.1, table 3.22). */
record Combiner(Function function, List<Argument> arguments, int scale) {
  /** Passes the previous unit's result on. */
  static final Combiner KEEP = of(Function.REPLACE, Argument.of(Argument.PREVIOUS));

  enum Function {
    REPLACE(1),
    MODULATE(2),
    ADD(2),
    ADD_SIGNED(2),
    SUBTRACT(2),
    INTERPOLATE(3),
    DOT3_RGB(2),
    /** Also gives the alpha. */
    DOT3_RGBA(2);

    private final int arguments;

    Function(int arguments) {
      this.arguments = arguments;
    }

    int arguments() {
      return arguments;
    }
  }

  /**
   * One input.
   *
   * @param source the number of a unit for its texture, or one of the constants here
   * @param alpha takes the source's alpha for every channel
   * @param complement takes one minus the value
   */
  record Argument(int source, boolean alpha, boolean complement) {
    static final int CONSTANT = -1;
    static final int PRIMARY = -2;
    static final int PREVIOUS = -3;

    static Argument of(int source) {
      return new Argument(source, false, false);
    }
  }

  static Combiner of(Function function, Argument... arguments) {
    return new Combiner(function, List.of(arguments), 1);
  }
}
