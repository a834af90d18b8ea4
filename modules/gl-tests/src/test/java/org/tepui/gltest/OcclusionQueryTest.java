package org.tepui.gltest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OcclusionQueryTest extends GlTest {
  private final int[] queries = new int[2];

  @BeforeEach
  void generate() {
    usePixelCoordinates();
    gl.glGenQueries(2, queries);
  }

  @Test
  void countsSamplesThatPassScissorStencilAndDepth() {
    gl.glEnable(GL_DEPTH_TEST);
    gl.glEnable(GL_STENCIL_TEST);
    quad(0, 0, 4, SIZE, -0.5f);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    quad(4, 0, 6, SIZE, 0.5f);
    gl.glStencilFunc(GL_EQUAL, 0, ~0);
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(0, 0, SIZE, 5);
    assertThat(count(this::fill)).isEqualTo(10 * 5);
  }

  @Test
  void countsEvenWhenNothingIsWritten() {
    gl.glColorMask(false, false, false, false);
    gl.glDepthMask(false);
    assertThat(count(() -> quad(1, 1, 4, 8, 0))).isEqualTo(3 * 7);
  }

  @Test
  void leavesOutFragmentsThatFailTheAlphaTest() {
    gl.glEnable(GL_ALPHA_TEST);
    gl.glAlphaFunc(GL_LESS, 0.5f);
    assertThat(count(this::fill)).isZero();
  }

  @Test
  void countsPixelRectanglesButNotClears() {
    gl.glRasterPos2i(0, 0);
    ByteBuffer image = ByteBuffer.allocate(3 * 2 * 4);
    assertThat(count(() -> gl.glDrawPixels(3, 2, GL_RGBA, GL_UNSIGNED_BYTE, image))).isEqualTo(6);
    gl.glColorMask(true, false, true, true);
    assertThat(count(() -> gl.glClear(GL_COLOR_BUFFER_BIT))).isZero();
  }

  @Test
  void eachQueryCountsOnlyItsLatestSpan() {
    gl.glBeginQuery(GL_SAMPLES_PASSED, queries[0]);
    fill();
    gl.glEndQuery(GL_SAMPLES_PASSED);
    gl.glBeginQuery(GL_SAMPLES_PASSED, queries[1]);
    quad(0, 0, 2, 2, 0);
    gl.glEndQuery(GL_SAMPLES_PASSED);
    fill();
    assertThat(count(() -> quad(0, 0, 3, 3, 0))).isEqualTo(9);
    assertThat(parameter(queries[1], GL_QUERY_RESULT)).isEqualTo(4);
    assertThat(parameter(queries[1], GL_QUERY_RESULT_AVAILABLE)).isEqualTo(GL_TRUE);
  }

  @Test
  void nameBecomesAQueryWhenBegun() {
    assertThat(gl.glIsQuery(queries[0])).isFalse();
    assertError(GL_INVALID_OPERATION, () -> parameter(queries[0], GL_QUERY_RESULT));
    gl.glBeginQuery(GL_SAMPLES_PASSED, 77);
    assertThat(gl.glIsQuery(77)).isTrue();
    assertThat(target(GL_CURRENT_QUERY)).isEqualTo(77);
    assertThat(target(GL_QUERY_COUNTER_BITS)).isGreaterThanOrEqualTo(32);
  }

  @Test
  void deletingTheActiveQueryEndsIt() {
    gl.glBeginQuery(GL_SAMPLES_PASSED, queries[0]);
    gl.glDeleteQueries(1, new int[] {queries[1]});
    assertThat(target(GL_CURRENT_QUERY)).isEqualTo(queries[0]);
    gl.glDeleteQueries(1, queries);
    assertThat(target(GL_CURRENT_QUERY)).isZero();
    assertThat(gl.glIsQuery(queries[0])).isFalse();
    assertError(GL_INVALID_OPERATION, () -> gl.glEndQuery(GL_SAMPLES_PASSED));
  }

  @Test
  void misuseIsRefused() {
    assertError(GL_INVALID_VALUE, () -> gl.glGenQueries(-1, queries));
    assertError(GL_INVALID_ENUM, () -> gl.glBeginQuery(GL_TEXTURE_2D, queries[0]));
    assertError(GL_INVALID_OPERATION, () -> gl.glBeginQuery(GL_SAMPLES_PASSED, 0));
    gl.glBeginQuery(GL_SAMPLES_PASSED, queries[0]);
    assertError(GL_INVALID_OPERATION, () -> gl.glBeginQuery(GL_SAMPLES_PASSED, queries[1]));
    assertError(GL_INVALID_OPERATION, () -> parameter(queries[0], GL_QUERY_RESULT));
    assertError(GL_INVALID_ENUM, () -> target(GL_QUERY_RESULT));
    gl.glEndQuery(GL_SAMPLES_PASSED);
    assertError(GL_INVALID_ENUM, () -> parameter(queries[0], GL_CURRENT_QUERY));
  }

  private int count(Runnable drawing) {
    gl.glBeginQuery(GL_SAMPLES_PASSED, queries[0]);
    drawing.run();
    gl.glEndQuery(GL_SAMPLES_PASSED);
    return parameter(queries[0], GL_QUERY_RESULT);
  }

  private int parameter(int query, int pname) {
    int[] value = new int[1];
    gl.glGetQueryObjectuiv(query, pname, value);
    return value[0];
  }

  private int target(int pname) {
    int[] value = new int[1];
    gl.glGetQueryiv(GL_SAMPLES_PASSED, pname, value);
    return value[0];
  }
}
