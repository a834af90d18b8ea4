package org.tepui.api.state.transfer;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.format.PixelType;

/** Colours of floats. Each element becomes a byte, and the codec for bytes does the rest. */
final class FloatRows implements RowCodec {
  /** Adding this to a small float leaves its nearest integer in the low bits. */
  private static final float ROUNDER = 0x1.8p23f;

  private final ClientImage image;
  private final byte[] row;
  private final FloatBuffer elements;
  private final float[] floats;
  private final byte[] bytes;
  private final RowCodec ofBytes;

  FloatRows(ClientImage image) {
    this.image = image;
    row = new byte[image.width() * image.layout().bytes()];
    elements = ByteBuffer.wrap(row).order(image.order()).asFloatBuffer();
    floats = new float[elements.capacity()];
    bytes = new byte[floats.length];
    PixelLayout layout = new PixelLayout(image.layout().format(), PixelType.UNSIGNED_BYTE);
    Addressing tight = Addressing.tight(layout, image.width(), 1);
    ofBytes =
        RowCodec.of(new ClientImage(Pointer.to(bytes), tight, image.width(), 1, 1), null, false);
  }

  @Override
  public void unpack(int y, int z, int[] to, int offset) {
    image.get(y, z, row);
    elements.get(0, floats);
    // The JIT vectorises this loop, which it would not if the loop took the floats' bits.
    for (int i = 0; i < floats.length; i++) {
      floats[i] = Math.max(0, Math.min(floats[i], 1)) * 255 + ROUNDER;
    }
    elements.put(0, floats);
    int lowest = image.swapsBytes() ? Float.BYTES - 1 : 0;
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = row[Float.BYTES * i + lowest];
    }
    ofBytes.unpack(0, 0, to, offset);
  }

  @Override
  public void pack(int y, int z, int[] from, int offset) {
    ofBytes.pack(0, 0, from, offset);
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (bytes[i] & 0xFF) / 255f;
    }
    elements.put(0, floats);
    image.put(y, z, row);
  }
}
