package org.tepui.gltest.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.Context;
import org.tepui.PixelEvent;
import org.tepui.PixelEvent.Outcome;
import org.tepui.PixelHistory;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

/** What must hold of every history, tried on random scenes. */
@TepuiOnly("pixel history is Tepui's own")
class ChainTest extends GlTest {
  /** For a longer search: {@code -Dscenes=500}. */
  private static final int SCENES = Integer.getInteger("scenes", 6);

  private static final int STEPS = 30;
  private static final int[][] PIXELS = {{8, 8}, {5, 10}, {11, 6}};

  private static final Set<Outcome> MAY_WRITE =
      EnumSet.of(Outcome.STENCIL_FAILED, Outcome.DEPTH_FAILED, Outcome.WRITTEN);

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void eventsLeadToWhatIsReadBackAndChangeNothing(int samples) {
    Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
    for (int scene = 0; scene < SCENES; scene++) {
      long seed = 1000L * samples + scene;
      Context.Builder builder = Context.builder(SIZE, SIZE).samples(samples);
      List<Object> unwatched = inFreshContext(builder, () -> render(seed));
      outcomes.addAll(inFreshContext(builder, () -> renderWatched(seed, samples, unwatched)));
    }
    Set<Outcome> possible = EnumSet.allOf(Outcome.class);
    if (samples == 0) {
      possible.remove(Outcome.COVERAGE_FAILED);
    }
    assertThat(outcomes).isEqualTo(possible);
  }

  private Set<Outcome> renderWatched(long seed, int samples, List<Object> unwatched) {
    List<PixelHistory> histories =
        Arrays.stream(PIXELS).map(pixel -> context.watchPixel(pixel[0], pixel[1])).toList();
    gl.glClear(GL_COLOR_BUFFER_BIT);
    assertThat(render(seed)).as("seed %d", seed).isEqualTo(unwatched);
    Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
    for (int i = 0; i < PIXELS.length; i++) {
      List<PixelEvent> events = histories.get(i).events();
      assertChain("seed " + seed, events, PIXELS[i][0], PIXELS[i][1], Math.max(samples, 1));
      events.forEach(event -> outcomes.add(event.outcome()));
    }
    return outcomes;
  }

  /** Returns the occlusion count and all buffers. */
  private List<Object> render(long seed) {
    gl.glBeginQuery(GL_SAMPLES_PASSED, 1);
    new RandomScene(gl, SIZE, seed).draw(STEPS);
    gl.glEndQuery(GL_SAMPLES_PASSED);
    int[] passed = new int[1];
    gl.glGetQueryObjectiv(1, GL_QUERY_RESULT, passed);
    IntBuffer depthStencil = IntBuffer.allocate(SIZE * SIZE);
    gl.glReadPixels(0, 0, SIZE, SIZE, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, depthStencil);
    return List.of(passed[0], IntBuffer.wrap(pixels()), depthStencil);
  }

  private void assertChain(String scene, List<PixelEvent> events, int x, int y, int samples) {
    PixelEvent[] last = new PixelEvent[samples];
    for (PixelEvent event : events) {
      PixelEvent previous = last[event.sample()];
      if (previous != null) {
        assertThat(event.before())
            .as("%s at %d,%d:%n%s%n%s", scene, x, y, previous, event)
            .isEqualTo(previous.after());
      }
      assertOutcomeFitsValues(scene, event);
      last[event.sample()] = event;
    }
    int mean = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int sum = samples / 2;
      for (PixelEvent event : last) {
        sum += event.after().colors().get(0) >>> shift & 0xFF;
      }
      mean |= (sum / samples) << shift;
    }
    assertThat(Integer.rotateLeft(mean, 8)).as(scene).isEqualTo(pixel(x, y));
    assertThat(last[0].after().stencil()).as(scene).hasValue(stencil(x, y));
    assertThat((float) last[0].after().depth().orElseThrow()).as(scene).isEqualTo(depth(x, y));
  }

  private static void assertOutcomeFitsValues(String scene, PixelEvent event) {
    PixelEvent.Values before = event.before();
    PixelEvent.Values after = event.after();
    if (!MAY_WRITE.contains(event.outcome())) {
      assertThat(after).as("%s: %s", scene, event).isEqualTo(before);
    } else if (event.outcome() != Outcome.WRITTEN) {
      assertThat(after.colors()).as("%s: %s", scene, event).isEqualTo(before.colors());
      assertThat(after.depth()).as("%s: %s", scene, event).isEqualTo(before.depth());
    } else if (event.fragmentDepth().isPresent() && !event.explanation().contains("together")) {
      assertThat(after.depth())
          .as("%s: %s", scene, event)
          .isIn(before.depth(), event.fragmentDepth());
    }
  }
}
