package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Compare;

/** The comparison functions, which several topics take. */
public final class Comparisons {
  public static final Choices<Compare> ALL =
      Choices.of(
          Compare.values(),
          GL_NEVER,
          GL_LESS,
          GL_EQUAL,
          GL_LEQUAL,
          GL_GREATER,
          GL_NOTEQUAL,
          GL_GEQUAL,
          GL_ALWAYS);

  private Comparisons() {}
}
