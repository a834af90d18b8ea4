package org.tepui.api.state.format;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import org.tepui.api.state.frame.Choices;

/**
 * How the elements of a pixel are stored in client memory (GL 2.1, tables 3.5 and 3.8). Signed
 * components convert as in GL 4.2 and later, which keeps zero exact.
 */
public enum PixelType {
  UNSIGNED_BYTE(GL_UNSIGNED_BYTE, 1),
  BYTE(GL_BYTE, 1),
  UNSIGNED_SHORT(GL_UNSIGNED_SHORT, 2),
  SHORT(GL_SHORT, 2),
  UNSIGNED_INT(GL_UNSIGNED_INT, 4),
  INT(GL_INT, 4),
  FLOAT(GL_FLOAT, 4),
  /** One bit in client memory, which a row that has been fetched holds in a byte. */
  BITMAP(GL_BITMAP, 1),
  PACKED_3_3_2(GL_UNSIGNED_BYTE_3_3_2, false, 3, 3, 2),
  PACKED_2_3_3_REV(GL_UNSIGNED_BYTE_2_3_3_REV, true, 3, 3, 2),
  PACKED_5_6_5(GL_UNSIGNED_SHORT_5_6_5, false, 5, 6, 5),
  PACKED_5_6_5_REV(GL_UNSIGNED_SHORT_5_6_5_REV, true, 5, 6, 5),
  PACKED_4_4_4_4(GL_UNSIGNED_SHORT_4_4_4_4, false, 4, 4, 4, 4),
  PACKED_4_4_4_4_REV(GL_UNSIGNED_SHORT_4_4_4_4_REV, true, 4, 4, 4, 4),
  PACKED_5_5_5_1(GL_UNSIGNED_SHORT_5_5_5_1, false, 5, 5, 5, 1),
  PACKED_1_5_5_5_REV(GL_UNSIGNED_SHORT_1_5_5_5_REV, true, 5, 5, 5, 1),
  PACKED_8_8_8_8(GL_UNSIGNED_INT_8_8_8_8, false, 8, 8, 8, 8),
  PACKED_8_8_8_8_REV(GL_UNSIGNED_INT_8_8_8_8_REV, true, 8, 8, 8, 8),
  PACKED_10_10_10_2(GL_UNSIGNED_INT_10_10_10_2, false, 10, 10, 10, 2),
  PACKED_2_10_10_10_REV(GL_UNSIGNED_INT_2_10_10_10_REV, true, 10, 10, 10, 2),
  PACKED_24_8(GL_UNSIGNED_INT_24_8, false, 24, 8);

  static final Choices<PixelType> ALL = choices();

  private final int constant;
  private final int bytes;

  /** For a packed type, the width and the position of each component's bits. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] widths;

  @SuppressWarnings("ImmutableEnumChecker")
  private final int[] shifts;

  PixelType(int constant, int bytes) {
    this.constant = constant;
    this.bytes = bytes;
    this.widths = new int[0];
    this.shifts = new int[0];
  }

  PixelType(int constant, boolean firstIsLowest, int... widths) {
    this.constant = constant;
    this.widths = widths;
    this.shifts = new int[widths.length];
    int used = 0;
    for (int i = 0; i < widths.length; i++) {
      int field = firstIsLowest ? i : widths.length - 1 - i;
      shifts[field] = used;
      used += widths[field];
    }
    this.bytes = used / 8;
  }

  public int constant() {
    return constant;
  }

  /** The size of an element, or for a packed type of a pixel. */
  public int bytes() {
    return bytes;
  }

  /** How many components a packed type has; 0 for the others. */
  public int fields() {
    return widths.length;
  }

  /** The greatest value of a packed type's component. */
  public int greatest(int field) {
    return (1 << widths[field]) - 1;
  }

  /** The lowest bit of a packed type's component. */
  public int shift(int field) {
    return shifts[field];
  }

  /** Reads the components of pixels as numbers, with integers mapped to [0, 1] or [-1, 1]. */
  public void getComponents(ByteBuffer row, double[] to, int count) {
    if (fields() == 0) {
      double one = greatestElement();
      for (int i = 0; i < count; i++) {
        to[i] = this == FLOAT ? row.getFloat(4 * i) : Math.max(getInteger(row, i) / one, -1);
      }
      return;
    }
    for (int field = 0; field < fields(); field++) {
      int one = greatest(field);
      for (int i = field, pixel = 0; i < count; i += fields(), pixel++) {
        to[i] = (getInteger(row, pixel) >> shifts[field] & one) / (double) one;
      }
    }
  }

  /** Writes the components of pixels, each clamped to [0, 1]. */
  public void putComponents(ByteBuffer row, double[] from, int count) {
    if (fields() == 0) {
      double one = greatestElement();
      for (int i = 0; i < count; i++) {
        double value = Words.saturate(from[i]);
        if (this == FLOAT) {
          row.putFloat(4 * i, (float) value);
        } else {
          putInteger(row, i, (int) (long) (value * one + 0.5));
        }
      }
      return;
    }
    for (int i = 0, pixel = 0; i < count; pixel++) {
      int bits = 0;
      for (int field = 0; field < fields(); field++) {
        int one = greatest(field);
        bits |= (int) (Words.saturate(from[i++]) * one + 0.5) << shifts[field];
      }
      putInteger(row, pixel, bits);
    }
  }

  /** Reads a colour or stencil index. */
  public int getIndex(ByteBuffer row, int i) {
    return (int) (this == FLOAT ? (long) row.getFloat(4 * i) : getInteger(row, i));
  }

  /** Writes a stencil index, masked as in table 4.6. */
  public void putIndex(ByteBuffer row, int i, int index) {
    if (this == FLOAT) {
      row.putFloat(4 * i, (float) index);
    } else {
      putInteger(row, i, index & (int) greatestElement());
    }
  }

  private boolean isSigned() {
    return this == BYTE || this == SHORT || this == INT;
  }

  private long greatestElement() {
    return this == BITMAP ? 1 : (1L << (8 * bytes - (isSigned() ? 1 : 0))) - 1;
  }

  private long getInteger(ByteBuffer row, int i) {
    long signed = bytes == 1 ? row.get(i) : bytes == 2 ? row.getShort(2 * i) : row.getInt(4 * i);
    return isSigned() ? signed : signed & ((1L << (8 * bytes)) - 1);
  }

  private void putInteger(ByteBuffer row, int i, int value) {
    switch (bytes) {
      case 1 -> row.put(i, (byte) value);
      case 2 -> row.putShort(2 * i, (short) value);
      default -> row.putInt(4 * i, value);
    }
  }

  private static Choices<PixelType> choices() {
    Choices<PixelType> all = Choices.none();
    for (PixelType type : values()) {
      all = all.with(type.constant, type);
    }
    return all;
  }
}
