package org.tepui.api.state.transfer;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelType;
import org.tepui.api.state.format.Words;

/** Depths, alone or packed with stencil indices. */
final class DepthRows implements RowCodec {
  private final ClientImage image;
  private final @Nullable PixelTransfer transfer;
  private final PixelType type;
  private final int step;
  private final ByteBuffer row;
  private final double[] components;

  DepthRows(ClientImage image, @Nullable PixelTransfer transfer) {
    this.image = image;
    PixelFormat format = image.layout().format();
    this.transfer = transfer != null && transfer.changes(format) ? transfer : null;
    type = image.layout().type();
    step = format.components();
    row = image.newRow();
    components = new double[image.width() * step];
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    image.get(y, z, row);
    type.getComponents(row, components, components.length);
    for (int x = 0, i = 0; x < image.width(); x++, i += step) {
      int stencil = step == 1 ? 0 : stencil(Words.toByte(components[i + 1]));
      to[offset + x] = Words.depth(depth(components[i])) | stencil << Words.STENCIL_SHIFT;
    }
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    if (type == PixelType.FLOAT && transfer == null && !image.swapsBytes()) {
      packPlainFloats(y, z, from, offset);
      return;
    }
    for (int x = 0, i = 0; x < image.width(); x++, i += step) {
      int word = from[offset + x];
      components[i] = depth(Words.toDepth(word));
      if (step == 2) {
        components[i + 1] = (stencil(word >>> Words.STENCIL_SHIFT) & 0xFF) / 255.0;
      }
    }
    type.putComponents(row, components, components.length);
    image.put(y, z, row);
  }

  /** The common case. Both operands are exact, so the quotient is the nearest float. */
  private void packPlainFloats(int y, int z, int[] from, int offset) {
    for (int i = offset, end = offset + image.width(); i < end; i++) {
      from[i] = Float.floatToRawIntBits((from[i] & Words.DEPTH) / (float) Words.DEPTH);
    }
    image.putWords(y, z, from, offset);
  }

  private double depth(double value) {
    return transfer == null ? value : transfer.depth(value);
  }

  private int stencil(int index) {
    return transfer == null ? index : transfer.stencil(index);
  }
}
