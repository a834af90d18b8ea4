package org.tepui.api.state.transfer;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.format.PixelType;

/** Converts between the rows of one client image and the words that images store. */
sealed interface RowCodec
    permits WordRows, ByteRows, PackedRows, FloatRows, ColorRows, IndexRows, DepthRows {
  void unpack(int y, int z, int[] to, int offset);

  /** May change the words. */
  void pack(int y, int z, int[] from, int offset);

  /**
   * The quickest codec that is right.
   *
   * @param transfer null where the transfer operations do not apply
   * @param sumsLuminance packed luminance is red plus green plus blue, rather than red
   */
  static RowCodec of(ClientImage image, @Nullable PixelTransfer transfer, boolean sumsLuminance) {
    PixelLayout layout = image.layout();
    PixelFormat format = layout.format();
    if (format.isIndex()) {
      return new IndexRows(image, transfer);
    }
    if (format.hasDepth()) {
      return new DepthRows(image, transfer);
    }
    boolean plain =
        (transfer == null || !transfer.changes(format)) && !(sumsLuminance && format.isLuminance());
    if (plain && WordRows.handles(layout)) {
      return new WordRows(image);
    }
    if (plain && layout.type() == PixelType.UNSIGNED_BYTE) {
      return new ByteRows(image);
    }
    if (plain && PackedRows.handles(layout.type())) {
      return new PackedRows(image);
    }
    if (plain && layout.type() == PixelType.FLOAT) {
      return new FloatRows(image);
    }
    return new ColorRows(image, transfer, sumsLuminance);
  }
}
