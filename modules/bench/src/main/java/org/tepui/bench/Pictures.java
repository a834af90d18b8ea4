package org.tepui.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Compares saved frames of one size. */
final class Pictures {
  /** Differences of up to this many steps of 255 are rounding. */
  static final int TOLERANCE = 4;

  private Pictures() {}

  /** The share of pixels with a channel that is more than {@link #TOLERANCE} apart. */
  static double differingShare(Path first, Path second) throws IOException {
    int[] a = pixels(first);
    int[] b = pixels(second);
    int differing = 0;
    for (int i = 0; i < a.length; i++) {
      if (apart(a[i], b[i], 0) || apart(a[i], b[i], 8) || apart(a[i], b[i], 16)) {
        differing++;
      }
    }
    return (double) differing / a.length;
  }

  private static boolean apart(int a, int b, int shift) {
    return Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)) > TOLERANCE;
  }

  private static int[] pixels(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
