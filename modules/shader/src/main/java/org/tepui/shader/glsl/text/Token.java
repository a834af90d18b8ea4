package org.tepui.shader.glsl.text;

import org.tepui.shader.glsl.language.Position;

/**
 * A word, number or operator.
 *
 * @param spaced white space or a comment comes before it
 */
public record Token(Kind kind, String text, int file, int line, int column, boolean spaced)
    implements Position {

  /** The classes of token. */
  public enum Kind {
    WORD,
    NUMBER,
    /** An operator, or any other single character. */
    SYMBOL,
    END,
    /** Inside the preprocessor only, like the rest: the end of a line. */
    NEWLINE,
    /** A macro's name met in its own expansion, which is never expanded again. */
    SPENT_WORD,
    /** Follows the expansion of the macro that it names. */
    MACRO_END
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  /** What it counts for among a shader's tokens. Reading or printing a long one takes longer. */
  int weight() {
    return 1 + text.length() / 16;
  }

  /** Another token in the same place. */
  Token with(Kind newKind, String newText) {
    return new Token(newKind, newText, file, line, column, spaced);
  }

  /** The value of a decimal, octal or hexadecimal integer of up to 32 bits. */
  public long integerValue() {
    boolean hex = isHexadecimal();
    int radix = hex ? 16 : text.charAt(0) == '0' ? 8 : 10;
    long value = 0;
    for (int i = hex ? 2 : 0; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) {
        throw error(this + " is not a valid integer");
      }
      value = value * radix + digit;
      if (value > 0xFFFF_FFFFL) {
        throw error(this + " does not fit in 32 bits");
      }
    }
    return value;
  }

  public boolean isHexadecimal() {
    return text.length() > 2 && text.regionMatches(true, 0, "0x", 0, 2);
  }

  /** As a message names it. */
  @Override
  public String toString() {
    if (kind == Kind.END || kind == Kind.NEWLINE) {
      return kind == Kind.END ? "the end of the shader" : "the end of the line";
    }
    char first = text.charAt(0);
    return first > ' ' && first <= '~'
        ? "'" + text + "'"
        : String.format("the character U+%04X", (int) first);
  }
}
