package org.tepui.api.state.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The block formats of EXT_texture_compression_s3tc. A block holds 4x4 texels: 64 bits of colour,
 * after 64 bits of alpha in the formats that have them.
 */
public enum S3tc {
  DXT1,
  /** As {@link #DXT1}, with the black of three-colour blocks transparent. */
  DXT1_ALPHA,
  /** Four bits of alpha a texel. */
  DXT3,
  /** Alpha interpolated between two end points. */
  DXT5;

  /** The width and height of a block. */
  public static final int BLOCK = 4;

  static final int TEXELS = BLOCK * BLOCK;

  /** How many blocks cover a length. */
  public static int blocks(int texels) {
    return (texels + BLOCK - 1) / BLOCK;
  }

  public int blockBytes() {
    return hasAlphaBlock() ? 16 : 8;
  }

  /** The precision of a channel's stored values; red is 0. */
  int bits(int channel) {
    if (channel < 3) {
      return channel == 1 ? 6 : 5;
    }
    return switch (this) {
      case DXT1 -> 0;
      case DXT1_ALPHA -> 1;
      case DXT3 -> 4;
      case DXT5 -> 8;
    };
  }

  /** The bytes of an image. */
  public int size(int width, int height) {
    return blocks(width) * blocks(height) * blockBytes();
  }

  /** The colour words of an image, row by row. */
  public int[] decode(byte[] data, int width, int height) {
    ByteBuffer in = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    int[] image = new int[width * height];
    int[] colors = new int[4];
    int[] alphas = new int[8];
    for (int y = 0; y < height; y += BLOCK) {
      for (int x = 0; x < width; x += BLOCK) {
        long alpha = hasAlphaBlock() ? in.getLong() : 0;
        colorPalette(in.getChar(), in.getChar(), colors);
        int choices = in.getInt();
        if (this == DXT5) {
          alphaPalette((int) alpha & 0xFF, (int) alpha >> 8 & 0xFF, alphas);
        }
        for (int row = 0; row < Math.min(BLOCK, height - y); row++) {
          for (int column = 0; column < Math.min(BLOCK, width - x); column++) {
            int i = row * BLOCK + column;
            int color = colors[choices >>> (2 * i) & 3];
            if (this == DXT3) {
              color = withAlpha(color, ((int) (alpha >>> (4 * i)) & 15) * 17);
            } else if (this == DXT5) {
              color = withAlpha(color, alphas[(int) (alpha >>> (16 + 3 * i)) & 7]);
            }
            image[(y + row) * width + x + column] = color;
          }
        }
      }
    }
    return image;
  }

  /** Compresses rows of colour words. Blocks that overhang the image repeat its edge. */
  public byte[] encode(int[] image, int width, int height) {
    ByteBuffer out = ByteBuffer.allocate(size(width, height)).order(ByteOrder.LITTLE_ENDIAN);
    S3tcEncoder encoder = new S3tcEncoder(this);
    int[] block = new int[TEXELS];
    for (int y = 0; y < height; y += BLOCK) {
      for (int x = 0; x < width; x += BLOCK) {
        for (int i = 0; i < TEXELS; i++) {
          int row = Math.min(y + i / BLOCK, height - 1);
          block[i] = image[row * width + Math.min(x + i % BLOCK, width - 1)];
        }
        if (hasAlphaBlock()) {
          out.putLong(this == DXT3 ? encoder.explicitAlpha(block) : encoder.smoothAlpha(block));
        }
        out.putLong(encoder.color(block));
      }
    }
    return out.array();
  }

  /** The four colours that two 5-6-5 end points stand for. */
  void colorPalette(int first, int second, int[] palette) {
    int a = expand(first);
    int b = expand(second);
    palette[0] = a;
    palette[1] = b;
    if (first > second || hasAlphaBlock()) {
      palette[2] = mix(a, 2, b, 1);
      palette[3] = mix(a, 1, b, 2);
    } else {
      palette[2] = mix(a, 1, b, 1);
      palette[3] = this == DXT1_ALPHA ? 0 : Words.ALPHA;
    }
  }

  /** The eight alphas that two end points stand for. */
  static void alphaPalette(int first, int second, int[] palette) {
    palette[0] = first;
    palette[1] = second;
    palette[6] = 0;
    palette[7] = 255;
    int steps = first > second ? 7 : 5;
    for (int i = 1; i < steps; i++) {
      palette[i + 1] = (first * (steps - i) + second * i) / steps;
    }
  }

  private boolean hasAlphaBlock() {
    return this == DXT3 || this == DXT5;
  }

  private static int withAlpha(int color, int alpha) {
    return (color & ~Words.ALPHA) | Words.inChannel(alpha, 3);
  }

  private static int expand(int color565) {
    int red = color565 >> 11;
    int green = color565 >> 5 & 63;
    int blue = color565 & 31;
    return (red << 3 | red >> 2)
        | (green << 2 | green >> 4) << 8
        | (blue << 3 | blue >> 2) << 16
        | Words.ALPHA;
  }

  private static int mix(int a, int weightOfA, int b, int weightOfB) {
    int color = Words.ALPHA;
    for (int c = 0; c < 3; c++) {
      int sum = Words.channel(a, c) * weightOfA + Words.channel(b, c) * weightOfB;
      color |= Words.inChannel(sum / (weightOfA + weightOfB), c);
    }
    return color;
  }
}
