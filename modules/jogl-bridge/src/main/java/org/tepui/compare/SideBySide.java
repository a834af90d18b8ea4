package org.tepui.compare;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Plane;

/** Lays out a frame as the software drew it, as the system drew it, and where the two differ. */
final class SideBySide {
  private static final int GAP = 8;
  private static final int BAND = Lettering.HEIGHT + 2 * GAP;
  private static final int PAPER = 0x202024;
  private static final int INK = 0xE8E8E8;
  private static final String[] TITLES = {"software", "system", "difference"};

  private SideBySide() {}

  static BufferedImage of(Difference difference) {
    Frame ours = difference.first();
    String caption = difference.counts();
    int column = Math.max(ours.width(), Lettering.width(TITLES[2])) + GAP;
    int width = Math.max(3 * column, Lettering.width(caption) + GAP) + GAP;
    var image = new BufferedImage(width, ours.height() + 2 * BAND, BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), PAPER);
    Frame[] panels = {ours, difference.second(), difference.picture()};
    for (int i = 0; i < panels.length; i++) {
      Lettering.write(image, GAP + i * column, GAP, TITLES[i], INK);
      image.setRGB(
          GAP + i * column, BAND, ours.width(), ours.height(), panels[i].colors(), 0, ours.width());
    }
    int x = GAP;
    String[] parts = caption.split("(?=depth|stencil)", -1);
    for (int i = 0; i < parts.length; i++) {
      Lettering.write(
          image, x, BAND + ours.height() + GAP, parts[i], Difference.mark(Plane.values()[i]));
      x += Lettering.width(parts[i]);
    }
    return image;
  }
}
