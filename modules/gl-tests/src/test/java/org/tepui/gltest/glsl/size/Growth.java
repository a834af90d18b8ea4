package org.tepui.gltest.glsl.size;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tepui.Context;
import org.tepui.gltest.glsl.Build;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.link.Linker;
import org.tepui.shader.glsl.parse.Parser;
import org.tepui.shader.glsl.text.Preprocessor;
import org.tepui.shader.glsl.tree.Unit;

/**
 * Prints how the cost of compiling, linking and the first draw grows when a shader is ten times as
 * large. It measures one thread's processor time and allocation, so other load matters little. As
 * GL compiles on threads of its own, it calls the compiler directly for those two phases.
 */
public final class Growth {
  private static final int ROUNDS = 7;
  private static final Options OPTIONS = new Options(false, Set.of(), false);
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /**
   * What a phase takes in the median round. The least would flatter the small size, whose short
   * runs can fall wholly within a spell when the processor is fast.
   */
  private static final class Cost {
    private final List<Double> times = new ArrayList<>();
    private final List<Double> sizes = new ArrayList<>();

    <T> T measure(Supplier<T> work) {
      long bytes = THREADS.getCurrentThreadAllocatedBytes();
      long nanos = THREADS.getCurrentThreadCpuTime();
      T result = work.get();
      times.add((THREADS.getCurrentThreadCpuTime() - nanos) / 1e6);
      sizes.add((THREADS.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
      return result;
    }

    double millis() {
      return median(times);
    }

    double megabytes() {
      return median(sizes);
    }

    private static double median(List<Double> values) {
      return values.stream().sorted().toList().get(values.size() / 2);
    }
  }

  private record Phases(Cost compile, Cost link, Cost draw) {
    Phases() {
      this(new Cost(), new Cost(), new Cost());
    }

    double millis() {
      return compile.millis() + link.millis() + draw.millis();
    }

    double megabytes() {
      return compile.megabytes() + link.megabytes() + draw.megabytes();
    }
  }

  private Growth() {}

  /** Arguments name shapes; the default is all. */
  public static void main(String[] args) {
    List<Shape> named = Arrays.stream(args).map(Shape::valueOf).toList();
    List<Shape> shapes = named.isEmpty() ? List.of(Shape.values()) : named;
    new Thread(null, () -> run(shapes), "deep", 128 << 20).start();
  }

  private static void run(List<Shape> shapes) {
    try (Context context = Context.builder(4, 4).property("tepui.threads", "1").open()) {
      Sheet sheet = new Sheet(context.gl());
      System.out.println(
          "shape                     size   ms      MB   times: ms    MB  compile  link  draw");
      for (Shape shape : shapes) {
        Phases small = new Phases();
        Phases large = new Phases();
        for (int round = 0; round < ROUNDS; round++) {
          measure(sheet, shape, shape.usual, small);
          measure(sheet, shape, 10 * shape.usual, large);
        }
        System.out.printf(
            "%-22s %6d %6.1f %6.1f %11.1f %5.1f %8.1f %5.1f %5.1f%n",
            shape,
            10 * shape.usual,
            large.millis(),
            large.megabytes(),
            large.millis() / small.millis(),
            large.megabytes() / small.megabytes(),
            large.compile.millis() / small.compile.millis(),
            large.link.millis() / small.link.millis(),
            large.draw.millis() / small.draw.millis());
      }
    }
  }

  private static void measure(Sheet sheet, Shape shape, int size, Phases phases) {
    String source = shape.source(size, Stage.FRAGMENT);
    Unit unit =
        phases.compile.measure(
            () -> Parser.parse(Preprocessor.run(source, Stage.FRAGMENT, OPTIONS)));
    phases.link.measure(() -> new Linker(OPTIONS, new ArrayList<>()).link(List.of(unit), Map.of()));
    Build build = sheet.build(shape, size, Stages.FRAGMENT);
    if (phases.draw.measure(() -> sheet.draw(build)) != Sheet.Result.GREEN) {
      throw new AssertionError(shape + " is not drawn at size " + size);
    }
  }
}
