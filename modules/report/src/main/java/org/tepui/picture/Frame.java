package org.tepui.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.Arrays;
import org.tepui.api.spi.BackendContext;

/**
 * The buffers of a picture, top row first. A buffer that it lacks is empty.
 *
 * @param colors as 0xAARRGGBB, not premultiplied
 * @param depths as unsigned 32-bit fractions
 */
public record Frame(int width, int height, int[] colors, int[] depths, int[] stencils) {
  private static final int OPAQUE = 0xFF000000;
  private static final int[] NONE = {};

  /** A frame of colours alone. */
  public Frame(int width, int height, int[] colors) {
    this(width, height, colors, NONE, NONE);
  }

  /** Reads a framebuffer of a current context, and leaves its state as it was. */
  public static Frame read(
      BackendContext context, int framebuffer, int colorBuffer, int width, int height) {
    try (var reader = new PixelReader(context.entryPoints(), context.profile(), width, height)) {
      reader.select(framebuffer, colorBuffer);
      return new Frame(width, height, reader.colors(), reader.depths(), reader.stencils());
    }
  }

  public static Frame of(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    boolean grey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    return new Frame(
        width, height, grey ? greys(image) : image.getRGB(0, 0, width, height, null, 0, width));
  }

  public int[] values(Plane plane) {
    return switch (plane) {
      case COLOR -> colors;
      case DEPTH -> depths;
      case STENCIL -> stencils;
    };
  }

  public boolean has(Plane plane) {
    return values(plane).length > 0;
  }

  /** Such as {@code 640x480}. */
  public String size() {
    return width + "x" + height;
  }

  boolean isOpaque() {
    return Arrays.stream(colors).allMatch(color -> (color & OPAQUE) == OPAQUE);
  }

  /** The frame as a window would show it. */
  public Frame opaque() {
    int[] shown = Arrays.stream(colors).map(color -> color | OPAQUE).toArray();
    return new Frame(width, height, shown, depths, stencils);
  }

  /** Grown with zeros to cover another frame too. Pixels keep their window coordinates. */
  public Frame covering(Frame other) {
    int wide = Math.max(width, other.width);
    int high = Math.max(height, other.height);
    return new Frame(
        wide, high, pad(colors, wide, high), pad(depths, wide, high), pad(stencils, wide, high));
  }

  private int[] pad(int[] values, int wide, int high) {
    if (values.length == 0) {
      return values;
    }
    int[] padded = new int[wide * high];
    for (int y = 0; y < height; y++) {
      System.arraycopy(values, y * width, padded, (high - height + y) * wide, width);
    }
    return padded;
  }

  /**
   * PNG optimizers store grey pictures as such, and {@code getRGB} would apply a gamma to those.
   */
  private static int[] greys(BufferedImage image) {
    Raster raster = image.getRaster();
    int width = image.getWidth();
    int[] colors = new int[width * image.getHeight()];
    for (int i = 0; i < colors.length; i++) {
      int alpha = raster.getNumBands() > 1 ? sample(raster, i % width, i / width, 1) : 0xFF;
      colors[i] = alpha << 24 | sample(raster, i % width, i / width, 0) * 0x010101;
    }
    return colors;
  }

  private static int sample(Raster raster, int x, int y, int band) {
    return raster.getSample(x, y, band)
        >> (raster.getSampleModel().getSampleSize(band) - Byte.SIZE);
  }
}
