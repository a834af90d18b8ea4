package org.tepui.compare;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How one frame differs between the two sides. */
record Difference(Frame software, Frame system) {
  /** Of 255. Rounding in interpolation, filtering and blending stays within this. */
  static final int COLOR_TOLERANCE = 4;

  /** One 4096th of the depth range, in 32-bit fractions. */
  private static final long DEPTH_TOLERANCE = 1L << 20;

  /** The largest difference among a pixel's four channels. */
  int colorDistance(int pixel) {
    int distance = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int ours = software.colors()[pixel] >>> shift & 0xFF;
      int theirs = system.colors()[pixel] >>> shift & 0xFF;
      distance = Math.max(distance, Math.abs(ours - theirs));
    }
    return distance;
  }

  boolean colorDiffers(int pixel) {
    return colorDistance(pixel) > COLOR_TOLERANCE;
  }

  boolean depthDiffers(int pixel) {
    return bothHave(software.depths(), system.depths())
        && Math.abs(
                Integer.toUnsignedLong(software.depths()[pixel])
                    - Integer.toUnsignedLong(system.depths()[pixel]))
            > DEPTH_TOLERANCE;
  }

  boolean stencilDiffers(int pixel) {
    return bothHave(software.stencils(), system.stencils())
        && software.stencils()[pixel] != system.stencils()[pixel];
  }

  boolean any() {
    return pixels().anyMatch(i -> colorDiffers(i) || depthDiffers(i) || stencilDiffers(i));
  }

  /** Such as {@code colour 12 (0.004%, worst 200), depth 0, stencil 3}. */
  String counts() {
    long colors = count(this::colorDiffers);
    return String.format(
        Locale.ROOT,
        "colour %d (%.3f%%, worst %d), depth %s, stencil %s",
        colors,
        100.0 * colors / software.colors().length,
        pixels().map(this::colorDistance).max().orElse(0),
        bothHave(software.depths(), system.depths()) ? count(this::depthDiffers) : "-",
        bothHave(software.stencils(), system.stencils()) ? count(this::stencilDiffers) : "-");
  }

  private long count(IntPredicate differs) {
    return pixels().filter(differs).count();
  }

  private IntStream pixels() {
    return IntStream.range(0, software.colors().length);
  }

  private static boolean bothHave(int[] ours, int[] theirs) {
    return ours.length > 0 && theirs.length > 0;
  }
}
