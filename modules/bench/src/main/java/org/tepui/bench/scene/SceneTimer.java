package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;
import static org.tepui.bench.scene.Scene.HEIGHT;
import static org.tepui.bench.scene.Scene.WIDTH;

import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import com.sun.management.ThreadMXBean;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;

/**
 * Times one scene on whatever driver JOGL finds, and prints a {@link Timing}.
 *
 * <p>Arguments: the scene, seconds of warm-up, seconds to measure, and the PNG file for the frame
 * at time 0. With no seconds to measure it draws just that frame.
 */
public final class SceneTimer {
  /** For a JVM without JOGL, which cannot load this class to ask its name. */
  public static final String NAME = "org.tepui.bench.scene.SceneTimer";

  private static final float SECONDS_PER_FRAME = 1 / 60f;

  private final GL2 gl;
  private final Scene scene;
  private int frames;
  private double worstMillis;

  SceneTimer(GL2 gl, Scene scene) {
    this.gl = gl;
    this.scene = scene;
  }

  static Scene sceneOf(Workload workload, GL2 gl) {
    return switch (workload) {
      case SHADOWS -> new ShadowVolumes(gl);
      case PATHS -> new Paths(gl);
      case LISTS -> new DisplayLists(gl);
      case EVALUATORS -> new Evaluators(gl);
      case TERRAIN -> new Terrain(gl);
      case SPRITES -> new Sprites(gl);
      case TRIANGLES -> new TinyTriangles(gl);
      case CHART -> new Chart(gl);
      case DRAWS -> new SmallDraws(gl);
      case LIGHTING -> new PixelLighting(gl);
      case BLUR -> new Blur(gl);
      case RAYMARCH -> new RayMarch(gl);
      case MULTISAMPLE -> new Multisample(gl);
    };
  }

  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    GLAutoDrawable drawable = open(WIDTH, HEIGHT);
    GL2 gl = drawable.getGL().getGL2();
    var timer = new SceneTimer(gl, sceneOf(Workload.valueOf(args[0].toUpperCase(Locale.ROOT)), gl));
    Timing timing = timer.measure(Double.parseDouble(args[1]), Double.parseDouble(args[2]));
    timer.save(new File(args[3]));
    close(drawable);
    System.out.println(timing.toLine());
  }

  /** Its context stays current until it is closed, so that no frame pays for the window system. */
  static GLAutoDrawable open(int width, int height) {
    GLProfile profile = GLProfile.get(GLProfile.GL2);
    var capabilities = new GLCapabilities(profile);
    capabilities.setOnscreen(false);
    capabilities.setDoubleBuffered(false);
    capabilities.setAlphaBits(8);
    capabilities.setDepthBits(24);
    capabilities.setStencilBits(8);
    GLAutoDrawable drawable =
        GLDrawableFactory.getFactory(profile)
            .createOffscreenAutoDrawable(null, capabilities, null, width, height);
    drawable.display();
    drawable.getContext().makeCurrent();
    drawable.getGL().glViewport(0, 0, width, height);
    return drawable;
  }

  static void close(GLAutoDrawable drawable) {
    drawable.getContext().release();
    drawable.destroy();
  }

  Timing measure(double warmUpSeconds, double seconds) {
    String renderer = gl.glGetString(GL_RENDERER);
    double first = finishFrame(0);
    if (seconds == 0) {
      return new Timing(renderer, first, 0, 0, 0, 0);
    }
    animate(Timing.WARMING_FROM * warmUpSeconds - first / 1000);
    double warming = animate(0.1 * warmUpSeconds);
    animate((0.9 - Timing.WARMING_FROM) * warmUpSeconds);
    long bytesBefore = allocatedBytes();
    int framesBefore = frames;
    double steady = animate(seconds);
    double bytesPerFrame = (double) (allocatedBytes() - bytesBefore) / (frames - framesBefore);
    finishFrame(0);
    return new Timing(renderer, first, warming, steady, worstMillis, bytesPerFrame);
  }

  /** Draws for the given time, one frame at least, and returns the mean in milliseconds. */
  double animate(double seconds) {
    int count = 0;
    double total = 0;
    do {
      double millis = finishFrame(++frames * SECONDS_PER_FRAME);
      worstMillis = Math.max(worstMillis, millis);
      total += millis;
      count++;
    } while (total < 1000 * seconds);
    return total / count;
  }

  private double finishFrame(float time) {
    long start = System.nanoTime();
    scene.draw(gl, time);
    gl.glFinish();
    return (System.nanoTime() - start) / 1e6;
  }

  private static long allocatedBytes() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds())).sum();
  }

  private void save(File file) throws IOException {
    int[] pixels = new int[WIDTH * HEIGHT];
    gl.glReadPixels(
        0, 0, WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, IntBuffer.wrap(pixels));
    int error = gl.glGetError();
    if (error != GL_NO_ERROR) {
      throw new IllegalStateException("the scene raised GL error 0x" + Integer.toHexString(error));
    }
    var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < HEIGHT; y++) {
      int[] row = Arrays.copyOfRange(pixels, y * WIDTH, (y + 1) * WIDTH);
      image.getRaster().setDataElements(0, HEIGHT - 1 - y, WIDTH, 1, row);
    }
    ImageIO.write(image, "png", file);
  }
}
