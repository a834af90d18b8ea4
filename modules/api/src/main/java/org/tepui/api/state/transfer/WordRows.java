package org.tepui.api.state.transfer;

import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.format.PixelType;
import org.tepui.api.state.format.Words;

/** Pixels of four 8-bit channels, which are copied as words and then put in order. */
final class WordRows implements RowCodec {
  private final ClientImage image;
  private final boolean reversed;
  private final boolean blueFirst;

  WordRows(ClientImage image) {
    this.image = image;
    reversed = (image.layout().type() == PixelType.PACKED_8_8_8_8) != image.swapsBytes();
    blueFirst = image.layout().format() == PixelFormat.BGRA;
  }

  static boolean handles(PixelLayout layout) {
    return switch (layout.type()) {
      case UNSIGNED_BYTE, PACKED_8_8_8_8, PACKED_8_8_8_8_REV -> layout.format().components() == 4;
      default -> false;
    };
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    image.getWords(y, z, to, offset);
    if (reversed) {
      reverse(to, offset);
    }
    if (blueFirst) {
      Words.swapRedAndBlue(to, offset, image.width());
    }
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    if (blueFirst) {
      Words.swapRedAndBlue(from, offset, image.width());
    }
    if (reversed) {
      reverse(from, offset);
    }
    image.putWords(y, z, from, offset);
  }

  private void reverse(int[] words, int offset) {
    for (int i = offset, end = offset + image.width(); i < end; i++) {
      words[i] = Integer.reverseBytes(words[i]);
    }
  }
}
