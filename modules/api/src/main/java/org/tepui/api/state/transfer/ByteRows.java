package org.tepui.api.state.transfer;

import java.util.Arrays;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.Words;

/** Pixels of one to three unsigned bytes, which need no arithmetic. */
final class ByteRows implements RowCodec {
  private static final int GREY = 0x01_0101;

  private final ClientImage image;
  private final PixelFormat format;
  private final byte[] row;

  ByteRows(ClientImage image) {
    this.image = image;
    format = image.layout().format();
    row = image.newRow().array();
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    image.get(y, z, row);
    int width = image.width();
    int step = format.components();
    if (step == 3) {
      for (int x = 0, i = 0; x < width; x++, i += 3) {
        to[offset + x] =
            row[i] & 0xFF | (row[i + 1] & 0xFF) << 8 | (row[i + 2] & 0xFF) << 16 | Words.ALPHA;
      }
      if (format == PixelFormat.BGR) {
        Words.swapRedAndBlue(to, offset, width);
      }
      return;
    }
    Arrays.fill(to, offset, offset + width, format.channel(step - 1) == 3 ? 0 : Words.ALPHA);
    for (int element = 0; element < step; element++) {
      int place = format.isLuminance() && element == 0 ? GREY : 1 << 8 * format.channel(element);
      for (int x = 0, i = element; x < width; x++, i += step) {
        to[offset + x] |= (row[i] & 0xFF) * place;
      }
    }
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    int width = image.width();
    int step = format.components();
    for (int element = 0; element < step; element++) {
      int shift = 8 * format.channel(element);
      for (int x = 0, i = element; x < width; x++, i += step) {
        row[i] = (byte) (from[offset + x] >> shift);
      }
    }
    image.put(y, z, row);
  }
}
