package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tepui.junit.WithContext;

/**
 * Every function, with every action for every outcome, on each face and for all 256 stored values.
 * Column x of the framebuffer stores x. Row 0 passes the depth test, and row 1 fails it.
 */
class StencilMatrixTest extends GlTest {
  private static final int VALUES = 256;

  /** The comparison of the masked reference, on the left, with the masked stored value. */
  enum Function {
    NEVER(GL_NEVER, (ref, stored) -> false),
    LESS(GL_LESS, (ref, stored) -> ref < stored),
    LEQUAL(GL_LEQUAL, (ref, stored) -> ref <= stored),
    GREATER(GL_GREATER, (ref, stored) -> ref > stored),
    GEQUAL(GL_GEQUAL, (ref, stored) -> ref >= stored),
    EQUAL(GL_EQUAL, Integer::equals),
    NOTEQUAL(GL_NOTEQUAL, (ref, stored) -> !ref.equals(stored)),
    ALWAYS(GL_ALWAYS, (ref, stored) -> true);

    final int token;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
    final BiPredicate<Integer, Integer> passes;

    Function(int token, BiPredicate<Integer, Integer> passes) {
      this.token = token;
      this.passes = passes;
    }
  }

  record Action(String name, int token, IntBinaryOperator result) {}

  private static final Action[] ACTIONS = {
    new Action("KEEP", GL_KEEP, (ref, stored) -> stored),
    new Action("ZERO", GL_ZERO, (ref, stored) -> 0),
    new Action("REPLACE", GL_REPLACE, (ref, stored) -> ref),
    new Action("INCR", GL_INCR, (ref, stored) -> stored == 255 ? 255 : stored + 1),
    new Action("INCR_WRAP", GL_INCR_WRAP, (ref, stored) -> stored == 255 ? 0 : stored + 1),
    new Action("DECR", GL_DECR, (ref, stored) -> stored == 0 ? 0 : stored - 1),
    new Action("DECR_WRAP", GL_DECR_WRAP, (ref, stored) -> stored == 0 ? 255 : stored - 1),
    new Action("INVERT", GL_INVERT, (ref, stored) -> 255 - stored)
  };

  /** Reference, value mask and write mask. The ends bring each outcome to the values 0 and 255. */
  private static final int[][] VALUE_SETS = {
    {0, ~0, ~0}, {255, ~0, ~0}, {0x80, ~0, ~0}, {0x5A, 0x3C, ~0}, {0xA7, 0xF0, 0x99}
  };

  static Stream<Arguments> functionsAndFaces() {
    return Arrays.stream(Function.values())
        .flatMap(function -> Stream.of(arguments(function, "front"), arguments(function, "back")));
  }

  @ParameterizedTest(name = "{0} on the {1}")
  @MethodSource("functionsAndFaces")
  @WithContext(width = VALUES, height = 2, properties = ERRORS_ARE_FLAGS)
  void eachOutcomeTakesItsActionAndOnlyAPassWritesColourAndDepth(Function function, String side) {
    usePixelCoordinates();
    gl.glEnable(GL_STENCIL_TEST);
    gl.glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < ACTIONS.length; i++) {
      Action[] actions = {ACTIONS[i], ACTIONS[(i + 3) % 8], ACTIONS[(i + 5) % 8]};
      for (int[] values : VALUE_SETS) {
        prepareBuffers();
        draw(side.equals("front") ? GL_FRONT : GL_BACK, function, actions, values);
        check(function, actions, values);
      }
    }
  }

  private void prepareBuffers() {
    gl.glStencilMask(~0);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.glColorMask(false, false, false, false);
    gl.glStencilFunc(GL_ALWAYS, 0, ~0);
    gl.glStencilOp(GL_KEEP, GL_INCR, GL_INCR);
    quad(0, 1, VALUES, 2, -0.5f);
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    gl.glDepthMask(false);
    for (int x = 1; x < VALUES; x++) {
      quad(x, 0, VALUES, 2, 0);
    }
    gl.glDepthMask(true);
    gl.glColorMask(true, true, true, true);
  }

  private void draw(int face, Function function, Action[] actions, int[] values) {
    // The other face gets state that would show if it were used.
    gl.glStencilFunc(function == Function.NEVER ? GL_ALWAYS : GL_NEVER, 0x33, 0x0F);
    gl.glStencilOp(GL_REPLACE, GL_REPLACE, GL_REPLACE);
    gl.glStencilMask(0x77);
    gl.glStencilFuncSeparate(face, function.token, values[0], values[1]);
    gl.glStencilOpSeparate(face, actions[0].token, actions[1].token, actions[2].token);
    gl.glStencilMaskSeparate(face, values[2]);
    int start = face == GL_FRONT ? 0 : VALUES;
    quad(start, 0, VALUES - start, 2, 0);
  }

  private void check(Function function, Action[] actions, int[] values) {
    int ref = values[0];
    int[] stencils = new int[2 * VALUES];
    int[] colors = new int[2 * VALUES];
    int[] depthQuarters = new int[2 * VALUES];
    for (int i = 0; i < stencils.length; i++) {
      int stored = i % VALUES;
      boolean hidden = i >= VALUES;
      boolean passes = function.passes.test(ref & values[1], stored & values[1]);
      int result = actions[!passes ? 0 : hidden ? 1 : 2].result.applyAsInt(ref, stored);
      stencils[i] = (result & values[2]) | (stored & ~values[2]);
      colors[i] = passes && !hidden ? WHITE : CLEAR;
      depthQuarters[i] = hidden ? 1 : passes ? 2 : 4;
    }
    String state = Stream.of(actions).map(Action::name).toList() + Arrays.toString(values);
    assertThat(readStencils()).as("stencil, " + state).isEqualTo(stencils);
    assertThat(pixels()).as("colour, " + state).isEqualTo(colors);
    assertThat(readDepthQuarters()).as("depth, " + state).isEqualTo(depthQuarters);
  }

  private int[] readStencils() {
    IntBuffer stencils = IntBuffer.allocate(2 * VALUES);
    gl.glReadPixels(0, 0, VALUES, 2, GL_STENCIL_INDEX, GL_UNSIGNED_INT, stencils);
    return stencils.array();
  }

  private int[] readDepthQuarters() {
    FloatBuffer depths = FloatBuffer.allocate(2 * VALUES);
    gl.glReadPixels(0, 0, VALUES, 2, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    int[] quarters = new int[2 * VALUES];
    Arrays.setAll(quarters, i -> Math.round(4 * depths.get(i)));
    return quarters;
  }
}
