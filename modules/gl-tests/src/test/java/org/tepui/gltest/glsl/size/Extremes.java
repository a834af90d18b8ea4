package org.tepui.gltest.glsl.size;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.tepui.Context;
import org.tepui.gltest.glsl.Build;

/**
 * Takes shapes to the limits, from a thread with a small stack, and fails unless each is refused
 * past them. With the argument {@code largest} it also finds and draws the largest that is not.
 * Further arguments name shapes; the default is all.
 */
public final class Extremes {
  private static final int STACK_BYTES = 256 << 10;

  private Extremes() {}

  public static void main(String[] args) throws InterruptedException, ExecutionException {
    boolean largest = args[0].equals("largest");
    List<Shape> named = Arrays.stream(args).skip(1).map(Shape::valueOf).toList();
    var task =
        new FutureTask<>(() -> run(named.isEmpty() ? List.of(Shape.values()) : named, largest), 0);
    new Thread(null, task, "small", STACK_BYTES).start();
    task.get();
  }

  private static void run(List<Shape> shapes, boolean largest) {
    try (Context context = Context.open(128, 4)) {
      Sheet sheet = new Sheet(context.gl());
      for (Shape shape : shapes) {
        long start = System.nanoTime();
        Build build = sheet.build(shape, shape.beyond);
        require(!build.linked() && build.log().contains(shape.refusal), shape + ": " + build);
        build.delete(sheet.gl());
        System.out.printf("%-17s refused in %4d ms", shape, millisSince(start));
        draw(sheet, shape, largest ? largestSize(sheet, shape) : 1);
      }
    }
  }

  /** To within a twentieth. */
  private static int largestSize(Sheet sheet, Shape shape) {
    int good = 10 * shape.usual;
    for (int bad = shape.beyond; bad > good + 1 + good / 20; ) {
      int size = Math.max(good + 1, (int) Math.sqrt((double) good * bad));
      Build build = sheet.build(shape, size);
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

  private static void draw(Sheet sheet, Shape shape, int size) {
    long start = System.nanoTime();
    Build build = sheet.build(shape, size);
    require(build.linked() && sheet.drawsGreen(build), shape + " at " + size + ": " + build);
    build.delete(sheet.gl());
    System.out.printf("; size %d drawn in %d ms%n", size, millisSince(start));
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
