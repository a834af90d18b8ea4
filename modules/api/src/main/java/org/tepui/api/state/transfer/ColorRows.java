package org.tepui.api.state.transfer;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.PixelType;
import org.tepui.api.state.format.Words;

/** Colours of any layout, by way of numbers, with the transfer operations. */
final class ColorRows implements RowCodec {
  private final ClientImage image;
  private final @Nullable PixelTransfer transfer;
  private final boolean sumsLuminance;
  private final PixelFormat format;
  private final PixelType type;
  private final int[] channels;
  private final ByteBuffer row;
  private final double[] components;

  ColorRows(ClientImage image, @Nullable PixelTransfer transfer, boolean sumsLuminance) {
    this.image = image;
    format = image.layout().format();
    type = image.layout().type();
    this.transfer = transfer != null && transfer.changes(format) ? transfer : null;
    this.sumsLuminance = sumsLuminance && format.isLuminance();
    channels = new int[format.components()];
    for (int element = 0; element < channels.length; element++) {
      channels[element] = format.channel(element);
    }
    row = image.newRow();
    components = new double[image.width() * channels.length];
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    image.get(y, z, row);
    type.getComponents(row, components, components.length);
    double[] rgba = {0, 0, 0, 1};
    for (int x = 0, i = 0; x < image.width(); x++) {
      for (int channel : channels) {
        rgba[channel] = components[i++];
      }
      if (format.isLuminance()) {
        rgba[1] = rgba[0];
        rgba[2] = rgba[0];
      }
      int word = 0;
      for (int c = 0; c < 4; c++) {
        word |= Words.inChannel(Words.toByte(transferred(c, rgba[c])), c);
      }
      to[offset + x] = word;
    }
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    for (int x = 0, i = 0; x < image.width(); x++) {
      int word = from[offset + x];
      for (int channel : channels) {
        components[i++] =
            sumsLuminance && channel == 0
                ? component(word, 0) + component(word, 1) + component(word, 2)
                : component(word, channel);
      }
    }
    type.putComponents(row, components, components.length);
    image.put(y, z, row);
  }

  private double component(int word, int channel) {
    return Words.saturate(transferred(channel, Words.channel(word, channel) / 255.0));
  }

  private double transferred(int channel, double value) {
    return transfer == null ? value : transfer.component(channel, value);
  }
}
