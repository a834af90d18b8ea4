package org.tepui.bench.scene;

import static org.tepui.bench.scene.Scene.HEIGHT;
import static org.tepui.bench.scene.Scene.WIDTH;

import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLAutoDrawable;
import java.util.Arrays;
import java.util.Locale;

/**
 * Prints what a second thread gains on the scenes that are named, and what Amdahl's law makes of
 * that for 16. Two contexts take turns in one JVM, so that both meet the same code and the same
 * noise.
 */
public final class Scaling {
  private static final double WARM_UP_SECONDS = 5;
  private static final double TURN_SECONDS = 0.25;
  private static final int TURNS = 15;

  private Scaling() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    for (String name : args) {
      Workload workload = Workload.valueOf(name.toUpperCase(Locale.ROOT));
      double gain;
      try (var one = Runner.open(workload, 1);
          var two = Runner.open(workload, 2)) {
        two.animate(WARM_UP_SECONDS);
        double[] gains = new double[TURNS];
        Arrays.setAll(gains, turn -> one.animate(TURN_SECONDS) / two.animate(TURN_SECONDS));
        Arrays.sort(gains);
        gain = gains[TURNS / 2];
      }
      double serial = Math.max(2 / gain - 1, 0);
      System.out.printf(
          Locale.ROOT,
          "%-12s 2 threads: %.2f times; serial share: %2.0f%%; 16 threads: %.1f times%n",
          name,
          gain,
          100 * serial,
          1 / (serial + (1 - serial) / 16));
    }
  }

  private record Runner(GLAutoDrawable drawable, SceneTimer timer) implements AutoCloseable {
    static Runner open(Workload workload, int threads) {
      System.setProperty("tepui.threads", Integer.toString(threads));
      GLAutoDrawable drawable = SceneTimer.open(WIDTH, HEIGHT);
      GL2 gl = drawable.getGL().getGL2();
      var timer = new SceneTimer(gl, SceneTimer.sceneOf(workload, gl));
      drawable.getContext().release();
      return new Runner(drawable, timer);
    }

    double animate(double seconds) {
      drawable.getContext().makeCurrent();
      double millis = timer.animate(seconds);
      drawable.getContext().release();
      return millis;
    }

    @Override
    public void close() {
      drawable.destroy();
    }
  }
}
