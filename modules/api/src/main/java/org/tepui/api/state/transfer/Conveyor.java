package org.tepui.api.state.transfer;

import org.tepui.api.state.format.Scratch;
import org.tepui.api.state.format.Texels;

/**
 * Moves whole images between client memory and words. It goes in strips through one array, so that
 * the words stay in the processor's cache and a frame's transfers allocate next to nothing.
 */
public final class Conveyor {
  /** A multiple of the height of a compressed block. */
  private static final int STRIP_ROWS = 64;

  /** Takes or fills the rows of one layer of an image from row {@code y} up. */
  public interface Strips {
    void handle(int y, int z, Texels strip);
  }

  private final PixelTransfer transfer;
  private final Scratch scratch = new Scratch();

  public Conveyor(PixelTransfer transfer) {
    this.transfer = transfer;
  }

  /** Hands over the pixels of an image, after the transfer operations. */
  public void unpack(ClientImage from, Strips to) {
    RowCodec codec = RowCodec.of(from, transfer, false);
    for (int z = 0; z < from.depth(); z++) {
      for (int y = 0; y < from.height(); y += STRIP_ROWS) {
        Texels strip = strip(from, y);
        for (int row = 0; row < strip.height(); row++) {
          codec.unpack(y + row, z, strip.words(), strip.offset(row, 0));
        }
        to.handle(y, z, strip);
      }
    }
  }

  /** Fills words of the same size with an image, after the transfer operations. */
  public void unpack(ClientImage from, Texels to) {
    RowCodec codec = RowCodec.of(from, transfer, false);
    for (int y = 0; y < from.height(); y++) {
      codec.unpack(y, 0, to.words(), to.offset(y, 0));
    }
  }

  /** Fills an image with pixels of a framebuffer (GL 2.1, section 4.3.2). */
  public void packPixels(Strips from, ClientImage to) {
    pack(from, to, RowCodec.of(to, transfer, true));
  }

  /** Fills an image with texels, to which no transfer operation applies (section 6.1.4). */
  public void packTexels(Strips from, ClientImage to) {
    pack(from, to, RowCodec.of(to, null, false));
  }

  private void pack(Strips from, ClientImage to, RowCodec codec) {
    for (int z = 0; z < to.depth(); z++) {
      for (int y = 0; y < to.height(); y += STRIP_ROWS) {
        Texels strip = strip(to, y);
        from.handle(y, z, strip);
        for (int row = 0; row < strip.height(); row++) {
          codec.pack(y + row, z, strip.words(), strip.offset(row, 0));
        }
      }
    }
  }

  private Texels strip(ClientImage image, int y) {
    return scratch.texels(image.width(), Math.min(STRIP_ROWS, image.height() - y));
  }
}
