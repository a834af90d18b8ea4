package org.tepui.dropin.guest.awt;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Drawable;

/** The last frame of a window. The thread that draws writes it, and any thread may paint it. */
public final class Picture {
  private @Nullable BufferedImage image;

  /** Copies the front buffer. */
  public synchronized void take(Drawable drawable) {
    int width = drawable.width();
    if (image == null || image.getWidth() != width || image.getHeight() != drawable.height()) {
      image = new BufferedImage(width, drawable.height(), BufferedImage.TYPE_INT_RGB);
    }
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    drawable.readFront(IntBuffer.wrap(pixels), width);
  }

  /** Paints it at once, as a swap does, rather than when AWT's thread gets round to it. */
  public void show(Component component) {
    Graphics graphics = component.getGraphics();
    if (graphics != null) {
      paint(graphics, component);
      graphics.dispose();
      component.getToolkit().sync();
    }
  }

  /** Fills a component, which on a dense display has fewer units than the frame has pixels. */
  public synchronized void paint(Graphics graphics, Component component) {
    if (image != null) {
      graphics.drawImage(image, 0, 0, component.getWidth(), component.getHeight(), null);
    }
  }
}
