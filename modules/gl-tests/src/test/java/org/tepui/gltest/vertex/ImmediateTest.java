package org.tepui.gltest.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tepui.GL.*;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

class ImmediateTest extends GlTest {
  @Test
  void earlierVerticesKeepTheValueThatAnAttributeHad() {
    color(RED);
    quad(-1, -1, 0, 1, 0);
    color(GREEN);
    quad(0, -1, 1, 1, 0);
    color(BLUE);
    assertPixel(2, 8, RED);
    assertPixel(12, 8, GREEN);
  }

  @Test
  void leftoverVerticesDoNotJoinTheNextPair() {
    gl.glBegin(GL_QUADS);
    gl.glVertex2f(-1, -1);
    gl.glEnd();
    quad(0, 0, 1, 1, 0);
    assertThat(IntStream.of(pixels()).filter(p -> p == WHITE)).hasSize(8 * 8);
  }

  @Test
  void integersMapToColoursAsSpecified() {
    gl.glColor4b((byte) 127, (byte) -128, (byte) 0, (byte) 127);
    assertThat(getFloats(GL_CURRENT_COLOR, 4))
        .containsExactly(new float[] {1, -1, 1 / 255f, 1}, within(1e-6f));
    gl.glColor3ui(-1, 0, 0);
    assertThat(getFloats(GL_CURRENT_COLOR, 4)).containsExactly(1, 0, 0, 1);
  }

  @Test
  void anEdgeFlagHidesTheEdgeThatStartsAtItsVertex() {
    usePixelCoordinates();
    gl.glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    gl.glBegin(GL_POLYGON);
    gl.glVertex2f(2.5f, 2.5f);
    gl.glEdgeFlag(false);
    gl.glVertex2f(12.5f, 2.5f);
    gl.glEdgeFlag(true);
    gl.glVertex2f(12.5f, 12.5f);
    gl.glVertex2f(2.5f, 12.5f);
    gl.glEnd();
    assertPixel(7, 2, WHITE);
    assertPixel(12, 7, CLEAR);
    assertPixel(7, 7, CLEAR);
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_SMOOTH, GL_FLAT})
  @TepuiOnly("it demands identical bits")
  void pairsDrawTheSameWhetherOrNotTheyAreJoined(int shadeModel) {
    gl.glShadeModel(shadeModel);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    gl.glEnable(GL_CULL_FACE);
    for (int seed = 0; seed < 50; seed++) {
      assertThat(scribble(seed, () -> {}))
          .as("seed %d", seed)
          .isEqualTo(scribble(seed, gl::glFlush));
    }
  }

  private int[] scribble(int seed, Runnable afterEach) {
    Random random = new Random(seed);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    for (int pair = 0; pair < 8; pair++) {
      gl.glBegin(random.nextInt(GL_POLYGON + 1));
      for (int v = random.nextInt(8); v > 0; v--) {
        color(random.nextInt());
        gl.glVertex2f(random.nextFloat(-1, 1), random.nextFloat(-1, 1));
      }
      gl.glEnd();
      afterEach.run();
    }
    return pixels();
  }
}
