package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tepui.Context;
import org.tepui.GL;

/**
 * Uses contexts and shaders as a busy server would, checks every picture, and fails if the JVM's
 * footprint grows in the second half of a phase. Takes the number of each.
 */
final class Soak {
  static final int AT_ONCE = 16;

  /** Large enough that each shader becomes hot, and gets code of its own. */
  private static final int SIZE = 192;

  /** Whether the JIT has settled, and the caches of shaders are full, by the middle of a phase. */
  private final boolean isLong;

  private Soak(boolean isLong) {
    this.isLong = isLong;
  }

  public static void main(String[] args) {
    int count = Integer.parseInt(args[0]);
    new Soak(count >= 5000).run(count);
  }

  private void run(int count) {
    int[] picture;
    try (Context context = open()) {
      picture = scene(context);
    }
    phase(
        "contexts closed",
        count,
        false,
        i -> {
          try (Context context = open()) {
            assertThat(scene(context)).isEqualTo(picture);
          }
        });
    phase("contexts dropped", count, false, i -> abandon(open()));
    try (Context context = open(SIZE, SIZE)) {
      phase("distinct shaders", count, true, i -> drawDistinct(context, i));
    }
    phase("rounds of 16 at once", Math.max(4, count / 100), false, i -> together(picture));
  }

  /** Two tiles, so that a second thread has work. */
  private static Context open() {
    return open(96, 32);
  }

  private static Context open(int width, int height) {
    return Context.builder(width, height).property("tepui.threads", "2").open();
  }

  private void phase(String name, int count, boolean fillsCaches, IntConsumer step) {
    List<Footprint> quarters = new ArrayList<>();
    long start = System.nanoTime();
    for (int quarter = 0; quarter < 4; quarter++) {
      int end = count * (quarter + 1) / 4;
      IntStream.range(count * quarter / 4, end).forEach(step);
      quarters.add(Footprint.measure());
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      System.out.printf("%6d %-20s %s, %d s%n", end, name, quarters.get(quarter), seconds);
    }
    if (!fillsCaches || isLong) {
      quarters.get(3).assertNoLeakSince(quarters.get(1));
    }
    if (isLong) {
      quarters.get(3).assertNoMoreCodeSince(quarters.get(1));
    }
  }

  private static int[] scene(Context context) {
    draw(context.gl());
    return Drawing.pixels(context);
  }

  /** Leaves it with work pending and a primitive open. */
  private static void abandon(Context context) {
    draw(context.gl());
    context.gl().glBegin(GL_POINTS);
  }

  /** Lit, textured and blended triangles that pass through each other. */
  private static void draw(GL gl) {
    Random random = new Random(1);
    Drawing.texture(gl, 1, 16, IntBuffer.wrap(random.ints(16 * 16).toArray()));
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    IntStream.of(GL_TEXTURE_2D, GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST, GL_BLEND)
        .forEach(gl::glEnable);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    gl.glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3 * 20; i++) {
      gl.glNormal3f(0, 0, random.nextFloat());
      gl.glTexCoord2f(random.nextFloat(), random.nextFloat());
      gl.glVertex3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
    }
    gl.glEnd();
  }

  /** Each thread has a context, and all are open before any draws. */
  private static void together(int[] picture) {
    List<Context> contexts = Stream.generate(Soak::open).limit(AT_ONCE).toList();
    contexts.forEach(Context::release);
    List<CompletableFuture<Void>> frames = new ArrayList<>();
    for (Context context : contexts) {
      Runnable work =
          () -> {
            try (context) {
              context.makeCurrent();
              for (int frame = 0; frame < 10; frame++) {
                assertThat(scene(context)).isEqualTo(picture);
              }
            }
          };
      frames.add(CompletableFuture.runAsync(work, task -> new Thread(task).start()));
    }
    frames.forEach(CompletableFuture::join);
  }

  /** An operation on whole numbers below 256, which floats hold exactly, in GLSL and in Java. */
  private record Operation(String glsl, IntBinaryOperator java) {}

  private static Operation operation(int kind, int k) {
    return switch (kind) {
      case 0 -> new Operation("mod(x * %d.0 + y, 256.0)".formatted(k), (x, y) -> (x * k + y) % 256);
      case 1 -> new Operation("abs(x - %d.0)".formatted(k), (x, y) -> Math.abs(x - k));
      case 2 ->
          new Operation("y < %d.0 ? x : 255.0 - x".formatted(k), (x, y) -> y < k ? x : 255 - x);
      default ->
          new Operation("floor((x + y + %d.0) / 4.0)".formatted(k), (x, y) -> (x + y + k) / 4);
    };
  }

  /** The digits of the number choose the operations, so no two shaders have the same code. */
  private static void drawDistinct(Context context, int number) {
    Random random = new Random(number);
    List<Operation> chain = new ArrayList<>();
    var source = new StringBuilder("void main() {");
    source.append("float x = floor(gl_FragCoord.x), y = floor(gl_FragCoord.y);");
    for (int digit = 0; digit < 8; digit++) {
      chain.add(operation((number >> (2 * digit)) & 3, random.nextInt(1, 256)));
      source.append("x = ").append(chain.get(digit).glsl).append(";");
    }
    source.append("gl_FragColor = vec4(0, 0, x / 255.0, 1); }");
    GL gl = context.gl();
    int program = Drawing.program(gl, Drawing.VERTEX, source.toString());
    gl.glUseProgram(program);
    Drawing.cover(gl);
    gl.glDeleteProgram(program);
    BufferedImage image = context.image();
    for (int i = 0; i < SIZE; i += 3) {
      int y = i * 7 % SIZE;
      int x = i;
      for (Operation operation : chain) {
        x = operation.java.applyAsInt(x, y);
      }
      assertThat(image.getRGB(i, SIZE - 1 - y) & 0xFFFFFF).as("%s", source).isEqualTo(x);
    }
  }
}
