package org.tepui.capture.format;

/** Makes a program's texts safe for a terminal, where control characters would act. */
final class Texts {
  private static final int BRIEF = 80;

  private Texts() {}

  /** In quotes. After a line end, the text goes on in a new and indented line. */
  static String quoted(String text) {
    return '"' + escaped(text, "\n    ") + '"';
  }

  /** On one short line. */
  static String brief(String text) {
    return escaped(text.length() > BRIEF ? text.substring(0, BRIEF) + "..." : text, "\\n");
  }

  private static String escaped(String text, String lineEnd) {
    var out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      switch (next) {
        case '\n' -> out.append(lineEnd);
        case '\r' -> out.append("\\r");
        case '\t' -> out.append(next);
        case '"', '\\' -> out.append('\\').append(next);
        default -> out.append(Character.isISOControl(next) ? "\\x%02X".formatted(+next) : next);
      }
    }
    return out.toString();
  }
}
