package org.tepui.compare;

import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;

/** Lays out a frame as the software drew it, as the system drew it, and where the two differ. */
final class SideBySide {
  private static final int GAP = 8;
  private static final int BAND = Lettering.HEIGHT + 2 * GAP;
  private static final int PAPER = 0x202024;
  private static final int INK = 0xE8E8E8;
  private static final int COLOR_MARK = 0xFF3030;
  private static final int DEPTH_MARK = 0x4090FF;
  private static final int STENCIL_MARK = 0x30E060;
  private static final String[] TITLES = {"software", "system", "difference"};

  private SideBySide() {}

  static BufferedImage of(Difference difference) {
    Frame ours = difference.software();
    String caption = difference.counts();
    int column = Math.max(ours.width(), Lettering.width(TITLES[2])) + GAP;
    int width = Math.max(3 * column, Lettering.width(caption) + GAP) + GAP;
    var image = new BufferedImage(width, ours.height() + 2 * BAND, BufferedImage.TYPE_INT_RGB);
    fill(image, 0, 0, width, image.getHeight(), i -> PAPER);
    IntUnaryOperator[] panels = {
      i -> ours.colors()[i], i -> difference.system().colors()[i], i -> mark(difference, i)
    };
    for (int i = 0; i < panels.length; i++) {
      Lettering.write(image, GAP + i * column, GAP, TITLES[i], INK);
      fill(image, GAP + i * column, BAND, ours.width(), ours.height(), panels[i]);
    }
    int x = GAP;
    int[] marks = {COLOR_MARK, DEPTH_MARK, STENCIL_MARK};
    String[] parts = caption.split("(?=depth|stencil)", -1);
    for (int i = 0; i < parts.length; i++) {
      Lettering.write(image, x, BAND + ours.height() + GAP, parts[i], marks[i]);
      x += Lettering.width(parts[i]);
    }
    return image;
  }

  /** A mark, or else a faint grey copy of the picture to show where the marks are. */
  private static int mark(Difference difference, int pixel) {
    if (difference.colorDiffers(pixel)) {
      return COLOR_MARK;
    } else if (difference.stencilDiffers(pixel)) {
      return STENCIL_MARK;
    } else if (difference.depthDiffers(pixel)) {
      return DEPTH_MARK;
    }
    int color = difference.software().colors()[pixel];
    return ((color >> 16 & 0xFF) + (color >> 8 & 0xFF) + (color & 0xFF)) / 15 * 0x010101;
  }

  private static void fill(
      BufferedImage image, int left, int top, int width, int height, IntUnaryOperator pixels) {
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        row[x] = pixels.applyAsInt(y * width + x);
      }
      image.setRGB(left, top + y, width, 1, row, 0, width);
    }
  }
}
