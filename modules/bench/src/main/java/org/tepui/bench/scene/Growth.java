package org.tepui.bench.scene;

import static org.tepui.bench.scene.Scene.HEIGHT;
import static org.tepui.bench.scene.Scene.WIDTH;

import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLAutoDrawable;
import java.util.function.Function;

/** Prints how a frame's time grows with ten times the triangles, the draws or the pixels. */
public final class Growth {
  private static final double ROOT_OF_TEN = StrictMath.sqrt(10);
  private static final double WARM_UP_SECONDS = 4;
  private static final double SECONDS = 3;

  private Growth() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    print(
        "50,000 to 500,000 triangles in a draw",
        time(1, gl -> new TinyTriangles(gl, 200, 125)),
        time(1, TinyTriangles::new));
    print(
        "4,000 to 40,000 draws",
        time(1, SmallDraws::new),
        time(1, gl -> tenTimes(new SmallDraws(gl))));
    print(
        "0.9 to 9 million lit pixels",
        time(1, PixelLighting::new),
        time(ROOT_OF_TEN, PixelLighting::new));
  }

  private static Scene tenTimes(Scene scene) {
    return (gl, time) -> {
      for (int i = 0; i < 10; i++) {
        scene.draw(gl, time + i);
      }
    };
  }

  /** The mean steady frame in milliseconds, on a drawable that is so much wider and higher. */
  private static double time(double scale, Function<GL2, Scene> maker) {
    GLAutoDrawable drawable = SceneTimer.open((int) (WIDTH * scale), (int) (HEIGHT * scale));
    GL2 gl = drawable.getGL().getGL2();
    var timer = new SceneTimer(gl, maker.apply(gl));
    double millis = timer.measure(WARM_UP_SECONDS, SECONDS).steadyMillis();
    SceneTimer.close(drawable);
    return millis;
  }

  private static void print(String step, double before, double after) {
    System.out.printf(
        "%-40s %7.1f ms to %7.1f ms: %.1f times%n", step, before, after, after / before);
  }
}
