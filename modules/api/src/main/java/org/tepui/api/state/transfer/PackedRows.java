package org.tepui.api.state.transfer;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelType;
import org.tepui.api.state.format.Words;

/** Colours packed into 16 bits, in integer arithmetic that rounds as {@link ColorRows}. */
final class PackedRows implements RowCodec {
  /** The fraction bits of a scale: enough that no field of up to 6 bits rounds the wrong way. */
  private static final int PRECISION = 16;

  private final ClientImage image;
  private final PixelFormat format;
  private final PixelType type;
  private final ByteBuffer row;
  private final char[] pixels;

  PackedRows(ClientImage image) {
    this.image = image;
    format = image.layout().format();
    type = image.layout().type();
    row = image.newRow();
    pixels = new char[image.width()];
  }

  static boolean handles(PixelType type) {
    return type.fields() > 0 && type.bytes() == Character.BYTES;
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    image.get(y, z, row);
    row.asCharBuffer().get(pixels);
    Arrays.fill(to, offset, offset + pixels.length, type.fields() == 4 ? 0 : Words.ALPHA);
    for (int field = 0; field < type.fields(); field++) {
      int greatest = type.greatest(field);
      int scale = ((255 << PRECISION) + greatest / 2) / greatest;
      int shift = type.shift(field);
      int place = 8 * format.channel(field);
      for (int x = 0; x < pixels.length; x++) {
        int scaled = (pixels[x] >> shift & greatest) * scale + (1 << PRECISION) / 2;
        to[offset + x] |= scaled >> PRECISION << place;
      }
    }
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    Arrays.fill(pixels, (char) 0);
    for (int field = 0; field < type.fields(); field++) {
      int greatest = type.greatest(field);
      int shift = type.shift(field);
      int channel = format.channel(field);
      for (int x = 0; x < pixels.length; x++) {
        int value = (Words.channel(from[offset + x], channel) * greatest + 127) / 255;
        pixels[x] = (char) (pixels[x] | value << shift);
      }
    }
    row.asCharBuffer().put(pixels);
    image.put(y, z, row);
  }
}
