package org.tepui.compare;

import java.awt.image.BufferedImage;

/** Capitals of three by five dots, for labels. A server need have no fonts for Java2D. */
final class Lettering {
  private static final int DOT = 2;
  private static final int COLUMNS = 3;
  private static final int ROWS = 5;

  static final int HEIGHT = ROWS * DOT;

  private static final String CHARACTERS = "0123456789acdefhilmnoprstuwy.,%()-";

  /** For each character, five octal digits: its rows from the top, the high bit on the left. */
  private static final String GLYPHS =
      "75557 26227 71747 71317 55711 74717 74757 71122 75757 75717 25755 34443 65556 74647 74644"
          + " 55755 72227 44447 57755 75555 25552 65644 65655 34216 72222 55557 55775 55222 00002"
          + " 00024 51245 12221 42224 00700";

  private Lettering() {}

  static int width(String text) {
    return text.length() * (COLUMNS + 1) * DOT;
  }

  /** Leaves a space for any character that it lacks. */
  static void write(BufferedImage image, int left, int top, String text, int color) {
    for (int i = 0; i < text.length(); i++) {
      int glyph = CHARACTERS.indexOf(text.charAt(i));
      for (int y = 0; glyph >= 0 && y < HEIGHT; y++) {
        int row = GLYPHS.charAt(glyph * (ROWS + 1) + y / DOT) - '0';
        for (int x = 0; x < COLUMNS * DOT; x++) {
          if ((row >> (COLUMNS - 1 - x / DOT) & 1) != 0) {
            image.setRGB(left + i * (COLUMNS + 1) * DOT + x, top + y, color);
          }
        }
      }
    }
  }
}
