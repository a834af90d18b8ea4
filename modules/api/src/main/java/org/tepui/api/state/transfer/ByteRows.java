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
    row = new byte[image.width() * format.components()];
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    image.get(y, z, row);
    if (format.components() == 3) {
      unpackTriples(to, offset);
    } else {
      unpackElements(to, offset);
    }
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    if (format.components() == 3) {
      packTriples(from, offset);
    } else {
      packElements(from, offset);
    }
    image.put(y, z, row);
  }

  private void unpackTriples(int[] to, int offset) {
    for (int x = 0, width = image.width(); x < width; x++) {
      int i = 3 * x;
      to[offset + x] =
          (row[i] & 0xFF) | (row[i + 1] & 0xFF) << 8 | (row[i + 2] & 0xFF) << 16 | Words.ALPHA;
    }
    if (format == PixelFormat.BGR) {
      Words.swapRedAndBlue(to, offset, image.width());
    }
  }

  private void packTriples(int[] from, int offset) {
    if (format == PixelFormat.BGR) {
      Words.swapRedAndBlue(from, offset, image.width());
    }
    for (int x = 0, width = image.width(); x < width; x++) {
      int word = from[offset + x];
      row[3 * x] = (byte) word;
      row[3 * x + 1] = (byte) (word >> 8);
      row[3 * x + 2] = (byte) (word >> 16);
    }
  }

  private void unpackElements(int[] to, int offset) {
    int width = image.width();
    int step = format.components();
    Arrays.fill(to, offset, offset + width, format.channel(step - 1) == 3 ? 0 : Words.ALPHA);
    for (int element = 0; element < step; element++) {
      int place =
          format.isLuminance() && element == 0 ? GREY : Words.inChannel(1, format.channel(element));
      for (int x = 0, i = element; x < width; x++, i += step) {
        to[offset + x] |= (row[i] & 0xFF) * place;
      }
    }
  }

  private void packElements(int[] from, int offset) {
    int step = format.components();
    for (int element = 0; element < step; element++) {
      int shift = 8 * format.channel(element);
      for (int x = 0, i = element; i < row.length; x++, i += step) {
        row[i] = (byte) (from[offset + x] >> shift);
      }
    }
  }
}
