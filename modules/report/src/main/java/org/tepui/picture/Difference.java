package org.tepui.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where two frames of one size differ. A buffer that either lacks is not compared. */
public final class Difference {
  private final Frame first;
  private final Frame second;
  private final Tolerance tolerance;

  /** For each buffer that both frames have, the indices of its differing pixels. */
  private final Map<Plane, BitSet> differing = new EnumMap<>(Plane.class);

  public Difference(Frame first, Frame second, Tolerance tolerance) {
    if (first.width() != second.width() || first.height() != second.height()) {
      throw new IllegalArgumentException(
          "one picture is " + first.size() + " and the other " + second.size());
    }
    this.first = first;
    this.second = second;
    this.tolerance = tolerance;
    for (Plane plane : Plane.values()) {
      if (first.has(plane) && second.has(plane)) {
        differing.put(plane, compare(plane));
      }
    }
  }

  public Frame first() {
    return first;
  }

  public Frame second() {
    return second;
  }

  public Tolerance tolerance() {
    return tolerance;
  }

  public boolean compares(Plane plane) {
    return differing.containsKey(plane);
  }

  public boolean any() {
    return differing.values().stream().anyMatch(pixels -> !pixels.isEmpty());
  }

  /** Whether the pixel at this index of the frames' arrays differs. */
  public boolean differs(Plane plane, int index) {
    BitSet pixels = differing.get(plane);
    return pixels != null && pixels.get(index);
  }

  public int count(Plane plane) {
    BitSet pixels = differing.get(plane);
    return pixels == null ? 0 : pixels.cardinality();
  }

  /** The share of the pixels that differ, from 0 to 1. */
  public double share(Plane plane) {
    return (double) count(plane) / first.colors().length;
  }

  /** The most that any channel is apart, of 255, even if that is within the tolerance. */
  public int worstColor() {
    return IntStream.range(0, first.colors().length)
        .map(i -> colorDistance(first.colors()[i], second.colors()[i]))
        .max()
        .orElse(0);
  }

  /** The first pixel, as one reads, that differs in any buffer. */
  public Optional<Pixel> firstPixel() {
    return differing.values().stream()
        .map(pixels -> pixels.nextSetBit(0))
        .filter(index -> index >= 0)
        .min(Integer::compare)
        .map(index -> new Pixel(index % first.width(), first.height() - 1 - index / first.width()));
  }

  /** Such as {@code colour 12 (0.004%, worst 200), depth 0, stencil -}. */
  public String counts() {
    return String.format(
        Locale.ROOT,
        "colour %d (%.3f%%, worst %d), depth %s, stencil %s",
        count(Plane.COLOR),
        100 * share(Plane.COLOR),
        worstColor(),
        compares(Plane.DEPTH) ? count(Plane.DEPTH) : "-",
        compares(Plane.STENCIL) ? count(Plane.STENCIL) : "-");
  }

  /** The colour that stands for a buffer in {@link #picture}. */
  public static int mark(Plane plane) {
    return switch (plane) {
      case COLOR -> 0xFFFF3030;
      case DEPTH -> 0xFF4090FF;
      case STENCIL -> 0xFF30E060;
    };
  }

  /** Marks on a faint grey copy of the first frame. Colour hides stencil, which hides depth. */
  public Frame picture() {
    int[] colors = Arrays.stream(first.colors()).map(Difference::faint).toArray();
    for (Plane plane : new Plane[] {Plane.DEPTH, Plane.STENCIL, Plane.COLOR}) {
      differing.getOrDefault(plane, new BitSet()).stream().forEach(i -> colors[i] = mark(plane));
    }
    return new Frame(first.width(), first.height(), colors);
  }

  private BitSet compare(Plane plane) {
    int[] a = first.values(plane);
    int[] b = second.values(plane);
    long allowed = tolerance.of(plane);
    var pixels = new BitSet();
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i] && distance(plane, a[i], b[i]) > allowed) {
        pixels.set(i);
      }
    }
    return pixels;
  }

  private static long distance(Plane plane, int a, int b) {
    return plane == Plane.COLOR
        ? colorDistance(a, b)
        : Math.abs(Integer.toUnsignedLong(a) - Integer.toUnsignedLong(b));
  }

  private static int colorDistance(int a, int b) {
    int distance = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      distance = Math.max(distance, Math.abs((a >>> shift & 0xFF) - (b >>> shift & 0xFF)));
    }
    return distance;
  }

  private static int faint(int color) {
    int sum = (color >> 16 & 0xFF) + (color >> 8 & 0xFF) + (color & 0xFF);
    return 0xFF000000 | sum / 15 * 0x010101;
  }
}
