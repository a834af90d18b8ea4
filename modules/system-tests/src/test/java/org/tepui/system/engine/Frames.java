package org.tepui.system.engine;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;

/** The size of every scene here, and how one is saved. */
final class Frames {
  static final int WIDTH = 400;
  static final int HEIGHT = 300;

  private Frames() {}

  /** Writes what {@code glReadPixels} gave as a PNG file. */
  static void save(ByteBuffer rgba, String file) {
    var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    ByteBuffer bigEndian = rgba.duplicate().clear();
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      image.setRGB(i % WIDTH, HEIGHT - 1 - i / WIDTH, bigEndian.getInt() >>> 8);
    }
    try {
      ImageIO.write(image, "png", new File(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
