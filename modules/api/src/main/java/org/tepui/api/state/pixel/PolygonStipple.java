package org.tepui.api.state.pixel;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Saveable;
import org.tepui.api.state.transfer.ClientImage;
import org.tepui.api.state.transfer.PixelStorage;

/** The polygon stipple pattern (GL 2.1, section 3.5.2), which comes and goes as a bitmap. */
public final class PolygonStipple implements Saveable {
  private static final int SIZE = 32;

  private final PixelStorage storage;
  private int[] rows = new int[SIZE];

  public PolygonStipple(Registry registry, PixelStorage storage) {
    this.storage = storage;
    Arrays.fill(rows, -1);
    registry.group(GL_POLYGON_STIPPLE_BIT).saves(this);
  }

  /** From the bottom, each with its leftmost pixel in bit 0, in an array that never changes. */
  public int[] rows() {
    return rows;
  }

  public void glPolygonStipple(Pointer mask) {
    ClientImage image = storage.unpack().image(PixelLayout.BITMAP, SIZE, SIZE, mask);
    if (image != null) {
      rows = new int[SIZE];
      image.getBits(rows, 0);
    }
  }

  public void glGetPolygonStipple(Pointer mask) {
    ClientImage image = storage.pack().image(PixelLayout.BITMAP, SIZE, SIZE, mask);
    if (image != null) {
      image.putBits(rows);
    }
  }

  @Override
  public Runnable save() {
    int[] saved = rows;
    return () -> rows = saved;
  }
}
