package org.tepui.api.state.texture;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Surface;
import org.tepui.api.state.format.S3tc;
import org.tepui.api.state.format.Storage;
import org.tepui.api.state.format.Texels;

/**
 * One level of a texture or of a cube face. The renderer's image holds plain texels without the
 * border. Compressed blocks and border texels are kept beside it, so that they read back as given.
 * Coordinates count from the first texel inside the border.
 */
public final class TextureImage {
  private final ImageShape shape;
  private final Storage storage;

  /** Of an image with a border: all texels, of which only the border's are kept up to date. */
  private final @Nullable Texels frame;

  private final byte[] blocks;

  TextureImage(Device device, ImageShape shape) {
    this.shape = shape;
    Image image =
        device.createImage(
            shape.format().storage(), shape.width(), shape.height(), shape.depth(), 1);
    image.reserve(Image.Use.SAMPLING);
    storage = new Storage(shape.format(), image);
    frame =
        shape.border() == 0
            ? null
            : Texels.blank(shape.framedSize(0), shape.framedSize(1), shape.framedSize(2));
    S3tc compression = shape.format().compression();
    blocks = new byte[compression == null ? 0 : compression.size(shape.width(), shape.height())];
  }

  public ImageShape shape() {
    return shape;
  }

  public Storage storage() {
    return storage;
  }

  /** Whether the renderer's image is all there is, so that copying into it is enough. */
  public boolean isPlain() {
    return frame == null && shape.format().compression() == null;
  }

  /** Replaces part of a layer. If the image is compressed, that is a part of whole blocks. */
  public void write(Renderer renderer, int x, int y, int z, Texels from) {
    S3tc compression = shape.format().compression();
    Rect area = new Rect(x, y, from.width(), from.height());
    if (compression != null) {
      writeBlocks(renderer, area, compression.encode(from.words(), from.width(), from.height()));
      return;
    }
    for (int row = 0; frame != null && row < from.height(); row++) {
      int at = inFrame(frame, x, y + row, z);
      System.arraycopy(from.words(), from.offset(row, 0), frame.words(), at, from.width());
    }
    Rect inside = inside(area, z);
    if (!inside.isEmpty()) {
      renderer.write(layer(z), inside, from.words(), from.offsetOf(inside, x, y), from.width());
    }
  }

  /** Reads part of a layer. The channels that the format lacks hold anything. */
  void read(Renderer renderer, int x, int y, int z, Texels to) {
    for (int row = 0; frame != null && row < to.height(); row++) {
      int at = inFrame(frame, x, y + row, z);
      System.arraycopy(frame.words(), at, to.words(), to.offset(row, 0), to.width());
    }
    Rect inside = inside(new Rect(x, y, to.width(), to.height()), z);
    if (!inside.isEmpty()) {
      renderer.read(layer(z), inside, to.words(), to.offsetOf(inside, x, y), to.width());
    }
  }

  /** All texels inside the border. */
  Texels readAll(Renderer renderer) {
    Texels all = Texels.blank(shape.width(), shape.height(), shape.depth());
    for (int z = 0; z < all.depth(); z++) {
      renderer.read(layer(z), storage.bounds(), all.words(), all.offset(0, z), all.width());
    }
    return all;
  }

  /** Replaces all texels inside the border. */
  void writeAll(Renderer renderer, Texels all) {
    if (shape.format().compression() != null) {
      write(renderer, 0, 0, 0, all);
      return;
    }
    for (int z = 0; z < all.depth(); z++) {
      renderer.write(layer(z), storage.bounds(), all.words(), all.offset(0, z), all.width());
    }
  }

  /** Replaces the blocks that cover an area of a compressed image. */
  void writeBlocks(Renderer renderer, Rect area, byte[] data) {
    S3tc compression = Objects.requireNonNull(shape.format().compression());
    int rowBytes = compression.size(area.width(), 1);
    for (int row = 0; row < S3tc.blocks(area.height()); row++) {
      int at =
          compression.size(shape.width(), area.y() + row * S3tc.BLOCK)
              + compression.size(area.x(), 1);
      System.arraycopy(data, row * rowBytes, blocks, at, rowBytes);
    }
    int[] texels = compression.decode(data, area.width(), area.height());
    renderer.write(layer(0), area, texels, 0, area.width());
  }

  /** The blocks of a compressed image. */
  byte[] blocks() {
    return blocks;
  }

  private Surface layer(int z) {
    return new Surface(storage.image(), z);
  }

  private Rect inside(Rect area, int z) {
    return z >= 0 && z < shape.depth() ? area.intersect(storage.bounds()) : new Rect(0, 0, 0, 0);
  }

  private int inFrame(Texels all, int x, int y, int z) {
    return all.offset(y + shape.border(1), z + shape.border(2)) + x + shape.border(0);
  }
}
