package org.tepui.api.spi;

/** What the table says about the values of GL constants. */
public final class Constants {
  /** Smaller values have several unrelated names. */
  private static final int FIRST_DISTINCT = 0x100;

  /** By value, one more than its row, or 0. Every constant of every call is looked up. */
  private static final char[] ROWS = new char[1 << Character.SIZE];

  static {
    for (int row = 0; row < ConstantTable.VALUES.length(); row++) {
      ROWS[ConstantTable.VALUES.charAt(row)] = (char) (row + 1);
    }
  }

  private Constants() {}

  /** Whether contexts of a profile have some constant with this value. */
  public static boolean exists(int value, Profile profile) {
    int row = row(value);
    return row >= 0
        && profile.has(ConstantTable.SINCE_GL.charAt(row), ConstantTable.SINCE_ES.charAt(row));
  }

  /** The usual name of a value, or the value in hexadecimal. */
  public static String name(int value) {
    int row = row(value);
    return row < 0 ? hex(value) : Names.ALL[row];
  }

  /** For messages, such as {@code GL_LESS (0x0201)}. */
  public static String describe(int value) {
    return value < FIRST_DISTINCT || row(value) < 0
        ? hex(value)
        : name(value) + " (" + hex(value) + ")";
  }

  static int valueCount(int pname) {
    int row = row(pname);
    return row < 0 ? 1 : ConstantTable.COUNTS.charAt(row);
  }

  private static String hex(int value) {
    return String.format("0x%04X", value);
  }

  private static int row(int value) {
    return value >>> Character.SIZE == 0 ? ROWS[value] - 1 : -1;
  }

  /** Split only when a message needs it. */
  private static final class Names {
    static final String[] ALL = ConstantTable.NAMES.split(" ", -1);
  }
}
