package org.tepui.api.state.format;

import static org.tepui.api.state.format.S3tc.TEXELS;

/**
 * Compresses single blocks. The end points are the two texels that lie furthest apart, which keeps
 * flat and two-coloured blocks as exact as 5-6-5 bits allow.
 */
final class S3tcEncoder {
  private final S3tc format;
  private final int[] colors = new int[4];
  private final int[] alphas = new int[8];

  S3tcEncoder(S3tc format) {
    this.format = format;
  }

  long color(int[] block) {
    int first = 0;
    int second = 0;
    int widest = -1;
    boolean holes = false;
    for (int i = 0; i < TEXELS; i++) {
      if (isHole(block[i])) {
        holes = true;
        continue;
      }
      for (int j = 0; j <= i; j++) {
        int distance = distance(block[i], block[j]);
        if (distance > widest && !isHole(block[j])) {
          widest = distance;
          first = to565(block[i]);
          second = to565(block[j]);
        }
      }
    }
    // The order of the end points selects between four colours, and three with a hole.
    int low = Math.min(first, second);
    int high = Math.max(first, second);
    return holes ? colorBlock(block, low, high) : colorBlock(block, high, low);
  }

  long explicitAlpha(int[] block) {
    long bits = 0;
    for (int i = 0; i < TEXELS; i++) {
      bits |= (long) (((block[i] >>> 24) + 8) / 17) << (4 * i);
    }
    return bits;
  }

  long smoothAlpha(int[] block) {
    int low = 255;
    int high = 0;
    for (int texel : block) {
      low = Math.min(low, texel >>> 24);
      high = Math.max(high, texel >>> 24);
    }
    S3tc.alphaPalette(high, low, alphas);
    long bits = high | low << 8;
    for (int i = 0; i < TEXELS; i++) {
      int alpha = block[i] >>> 24;
      int best = 0;
      for (int choice = 1; choice < alphas.length; choice++) {
        if (Math.abs(alphas[choice] - alpha) < Math.abs(alphas[best] - alpha)) {
          best = choice;
        }
      }
      bits |= (long) best << (16 + 3 * i);
    }
    return bits;
  }

  private long colorBlock(int[] block, int first, int second) {
    format.colorPalette(first, second, colors);
    int opaqueChoices = first > second ? 4 : 3;
    long bits = first | (long) second << 16;
    for (int i = 0; i < TEXELS; i++) {
      int best = 0;
      for (int choice = 1; choice < opaqueChoices; choice++) {
        if (distance(colors[choice], block[i]) < distance(colors[best], block[i])) {
          best = choice;
        }
      }
      bits |= (long) (isHole(block[i]) ? 3 : best) << (32 + 2 * i);
    }
    return bits;
  }

  private boolean isHole(int texel) {
    return format == S3tc.DXT1_ALPHA && texel >>> 24 < 128;
  }

  private static int distance(int a, int b) {
    int sum = 0;
    for (int c = 0; c < 3; c++) {
      int difference = Words.channel(a, c) - Words.channel(b, c);
      sum += difference * difference;
    }
    return sum;
  }

  private static int to565(int color) {
    int red = (Words.channel(color, 0) * 31 + 127) / 255;
    int green = (Words.channel(color, 1) * 63 + 127) / 255;
    int blue = (Words.channel(color, 2) * 31 + 127) / 255;
    return red << 11 | green << 5 | blue;
  }
}
