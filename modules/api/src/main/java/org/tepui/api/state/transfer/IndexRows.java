package org.tepui.api.state.transfer;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelType;
import org.tepui.api.state.format.Words;

/** Stencil indices; and colour indices, which only come in, and become colours by the maps. */
final class IndexRows implements RowCodec {
  private final ClientImage image;
  private final @Nullable PixelTransfer transfer;
  private final PixelType type;
  private final ByteBuffer row;

  IndexRows(ClientImage image, @Nullable PixelTransfer transfer) {
    this.image = image;
    this.transfer = transfer;
    type = image.layout().type();
    row = image.newRow();
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    PixelTransfer operations = Objects.requireNonNull(transfer);
    boolean color = image.layout().format() == PixelFormat.COLOR_INDEX;
    image.get(y, z, row);
    for (int x = 0; x < image.width(); x++) {
      int index = type.getIndex(row, x);
      to[offset + x] =
          color ? operations.color(index) : operations.stencil(index) << Words.STENCIL_SHIFT;
    }
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    for (int x = 0; x < image.width(); x++) {
      int index = from[offset + x] >>> Words.STENCIL_SHIFT;
      type.putIndex(row, x, transfer == null ? index : transfer.stencil(index));
    }
    image.put(y, z, row);
  }
}
