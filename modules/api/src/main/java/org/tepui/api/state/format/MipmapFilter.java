package org.tepui.api.state.format;

import org.tepui.api.pipe.Format;

/**
 * Halves an image by sampling it linearly at the centre of each new texel, which along an even size
 * is a box filter. sRGB colours are averaged as light, and stencil is taken from one texel.
 */
public final class MipmapFilter {
  /** Red and blue, each with room above it for a sum. */
  private static final int SPREAD = 0x00FF_00FF;

  private final Format format;

  /** Of each colour channel; or of depth, in the first. */
  private final double[] sums = new double[4];

  private MipmapFilter(Format format) {
    this.format = format;
  }

  /** The size of the next level along one axis. */
  public static int half(int size) {
    return Math.max(1, size / 2);
  }

  /** The next level. */
  public static Texels halve(Texels from, Format format) {
    Texels to = Texels.blank(half(from.width()), half(from.height()), half(from.depth()));
    if (format == Format.RGBA8 && from.depth() == 1) {
      halveBytes(from, to);
    } else {
      new MipmapFilter(format).halve(from, to);
    }
    return to;
  }

  /** The common case, two channels at a time. */
  private static void halveBytes(Texels from, Texels to) {
    boolean even = from.width() == 2 * to.width() && from.height() == 2 * to.height();
    Taps columns = Taps.of(from.width());
    Taps rows = Taps.of(from.height());
    int[] in = from.words();
    int[] out = to.words();
    for (int y = 0, at = 0; y < to.height(); y++, at += to.width()) {
      int below = from.offset(rows.index(y, 0), 0);
      int above = from.offset(rows.index(y, 1), 0);
      if (even) {
        for (int x = 0; x < to.width(); x++) {
          int left = 2 * x;
          out[at + x] =
              mean(in[below + left], in[below + left + 1], in[above + left], in[above + left + 1]);
        }
        continue;
      }
      for (int x = 0; x < to.width(); x++) {
        int left = columns.index(x, 0);
        int right = columns.index(x, 1);
        int across = columns.fractions[x];
        out[at + x] =
            blend(
                blend(in[below + left], in[below + right], across),
                blend(in[above + left], in[above + right], across),
                rows.fractions[y]);
      }
    }
  }

  private static int mean(int a, int b, int c, int d) {
    int redBlue = (a & SPREAD) + (b & SPREAD) + (c & SPREAD) + (d & SPREAD) + 0x0002_0002;
    int greenAlpha =
        (a >> 8 & SPREAD) + (b >> 8 & SPREAD) + (c >> 8 & SPREAD) + (d >> 8 & SPREAD) + 0x0002_0002;
    return (redBlue >> 2 & SPREAD) | (greenAlpha << 6 & ~SPREAD);
  }

  private static int blend(int a, int b, int fraction) {
    int rest = Taps.ONE - fraction;
    int redBlue = (a & SPREAD) * rest + (b & SPREAD) * fraction + 0x0080_0080;
    int greenAlpha = (a >> 8 & SPREAD) * rest + (b >> 8 & SPREAD) * fraction + 0x0080_0080;
    return (redBlue >> 8 & SPREAD) | (greenAlpha & ~SPREAD);
  }

  private void halve(Texels from, Texels to) {
    Taps columns = Taps.of(from.width());
    Taps rows = Taps.of(from.height());
    Taps layers = Taps.of(from.depth());
    int corners = from.depth() == 1 ? 4 : 8;
    int at = 0;
    for (int z = 0; z < to.depth(); z++) {
      for (int y = 0; y < to.height(); y++) {
        for (int x = 0; x < to.width(); x++) {
          int word = 0;
          for (int corner = corners - 1; corner >= 0; corner--) {
            int i = corner & 1;
            int j = corner >> 1 & 1;
            int k = corner >> 2;
            int row = from.offset(rows.index(y, j), layers.index(z, k));
            word = from.words()[row + columns.index(x, i)];
            add(word, columns.weight(x, i) * rows.weight(y, j) * layers.weight(z, k));
          }
          to.words()[at++] = takeSum(word);
        }
      }
    }
  }

  private void add(int word, double weight) {
    if (format == Format.DEPTH24_STENCIL8) {
      sums[0] += (word & Words.DEPTH) * weight;
      return;
    }
    for (int c = 0; c < 4; c++) {
      int channel = Words.channel(word, c);
      sums[c] += (isSrgb(c) ? Srgb.decode(channel) : (float) channel) * weight;
    }
  }

  private int takeSum(int stencilSource) {
    int word = format == Format.DEPTH24_STENCIL8 ? stencilSource & Words.STENCIL : 0;
    for (int c = 0; c < 4; c++) {
      word |= Words.inChannel(isSrgb(c) ? Srgb.encode((float) sums[c]) : (int) (sums[c] + 0.5), c);
      sums[c] = 0;
    }
    return word;
  }

  private boolean isSrgb(int channel) {
    return format == Format.SRGB8_A8 && channel < 3;
  }

  /** For each new texel along an axis: the old one before its centre, and the share of the next. */
  private record Taps(int last, int[] firsts, int[] fractions) {
    static final int ONE = 256;

    static Taps of(int size) {
      int count = half(size);
      Taps taps = new Taps(size - 1, new int[count], new int[count]);
      for (int i = 0; i < count; i++) {
        int centre = (int) Math.round(((i + 0.5) * size / count - 0.5) * ONE);
        taps.firsts[i] = centre / ONE;
        taps.fractions[i] = centre % ONE;
      }
      return taps;
    }

    int index(int texel, int side) {
      return Math.min(firsts[texel] + side, last);
    }

    double weight(int texel, int side) {
      return (side == 0 ? ONE - fractions[texel] : fractions[texel]) / (double) ONE;
    }
  }
}
