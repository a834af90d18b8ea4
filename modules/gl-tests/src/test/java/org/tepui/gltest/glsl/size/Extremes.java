package org.tepui.gltest.glsl.size;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.tepui.Context;
import org.tepui.gltest.glsl.Build;
import org.tepui.gltest.glsl.size.Sheet.Result;

/**
 * Takes shapes to the limits, from a thread with a small stack, and fails unless each is refused
 * past them. With the argument {@code largest} it also finds the largest that is not, and draws
 * with it in each stage and in both; that may run out of memory, but the context must then still
 * draw. Further arguments name shapes; the default is all. {@code SHAPE=SIZE} spares the search.
 */
public final class Extremes {
  private static final int STACK_BYTES = 256 << 10;

  private Extremes() {}

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    boolean largest = args[0].equals("largest");
    List<String> named = Arrays.stream(args).skip(1).toList();
    List<String> all = Arrays.stream(Shape.values()).map(Shape::name).toList();
    var task = new FutureTask<>(() -> run(named.isEmpty() ? all : named, largest), 0);
    new Thread(null, task, "small", STACK_BYTES).start();
    task.get();
  }

  private static void run(List<String> shapes, boolean largest) {
    try (Context context = Context.open(128, 4)) {
      Sheet sheet = new Sheet(context.gl());
      for (String named : shapes) {
        String[] words = named.split("=", -1);
        Shape shape = Shape.valueOf(words[0]);
        long start = System.nanoTime();
        Build build = sheet.build(shape, shape.beyond, Stages.FRAGMENT);
        require(
            sheet.draw(build) == Result.REFUSED && build.log().contains(shape.refusal),
            shape + ": " + build);
        System.out.printf("%-22s refused in %4d ms", shape, millisSince(start));
        if (largest) {
          draw(
              sheet,
              shape,
              words.length > 1 ? Integer.parseInt(words[1]) : largestSize(sheet, shape));
        }
        requireThatItStillDraws(sheet);
        System.out.println();
      }
    }
  }

  private static void draw(Sheet sheet, Shape shape, int size) {
    System.out.printf("; at %6d", size);
    for (Stages stages : Stages.values()) {
      long start = System.nanoTime();
      Build build = sheet.build(shape, size, stages);
      Result result = sheet.draw(build);
      System.out.printf("; %s %s in %d ms", stages, result, millisSince(start));
      require(
          result != Result.WRONG && (result != Result.REFUSED || build.log().contains("limit")),
          shape + " at " + size + ": " + build);
      requireThatItStillDraws(sheet);
    }
  }

  /** To within a twentieth. */
  private static int largestSize(Sheet sheet, Shape shape) {
    int good = 10 * shape.usual;
    for (int bad = shape.beyond; bad > good + 1 + good / 20; ) {
      int size = Math.max(good + 1, (int) Math.sqrt((double) good * bad));
      Build build = sheet.build(shape, size, Stages.FRAGMENT);
      build.delete(sheet.gl());
      if (build.linked()) {
        good = size;
      } else {
        require(build.log().contains("limit"), shape + " at " + size + ": " + build);
        bad = size;
      }
    }
    return good;
  }

  private static void requireThatItStillDraws(Sheet sheet) {
    Result result = sheet.draw(sheet.build(Shape.STATEMENTS, 1, Stages.BOTH));
    require(result == Result.GREEN, "a small program then gives " + result);
  }

  private static long millisSince(long start) {
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static void require(boolean holds, String failure) {
    if (!holds) {
      throw new AssertionError(failure);
    }
  }
}
