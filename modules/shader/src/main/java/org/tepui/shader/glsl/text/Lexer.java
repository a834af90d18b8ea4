package org.tepui.shader.glsl.text;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.text.Token.Kind;

/** Cuts source into tokens, dropping comments and joining lines that end in a backslash. */
final class Lexer {
  private static final char END = 0;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** The mark in UTF-8, as it arrives when the file was read as Latin-1. */
  private static final String UNDECODED_MARK = "\u00EF\u00BB\u00BF";

  /** The mark in UTF-16 of either order when read as Latin-1, and when read as UTF-8. */
  private static final Set<String> UTF_16_MARKS =
      Set.of("\u00FF\u00FE", "\u00FE\u00FF", "\uFFFD\uFFFD");

  /** Every operator of several characters is a shorter one with one more character. */
  private static final Set<String> OPERATORS =
      Set.of(
          "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=",
          "%=", "&=", "|=", "^=", "<<=", ">>=", "##");

  private final String source;
  private final StringBuilder text = new StringBuilder();
  private int index;
  private int file;
  private int line = 1;
  private int lineStart;

  Lexer(String source) {
    this.source = source;
    skipInvisible();
  }

  /** Its text would end at its first NUL, which is too early for any other message to help. */
  static void refuseUtf16(String source) {
    if (source.length() >= 2 && UTF_16_MARKS.contains(source.substring(0, 2))) {
      throw new GlslException("the source seems to be UTF-16; save it as UTF-8");
    }
  }

  /** Numbers the line that comes next. */
  void renumber(int nextLine, int nextFile) {
    line = nextLine;
    file = nextFile;
  }

  Token next() {
    for (boolean spaced = false; ; spaced = true) {
      int startLine = line;
      int column = index - lineStart + 1;
      Kind kind = scan();
      if (kind != null) {
        Token token = new Token(kind, text.toString(), file, startLine, column, spaced);
        if (!token.is("/*")) {
          return checkLength(token);
        }
        skipBlockComment(token);
      }
    }
  }

  static Token checkLength(Token token) {
    Ceiling.TOKEN_LENGTH.check(token.text().length(), token);
    return token;
  }

  /** Reads one token into {@code text}, or skips some white space and returns null. */
  private @Nullable Kind scan() {
    text.setLength(0);
    char first = peek();
    if (first == END) {
      return Kind.END;
    }
    if (isLineEnd(first)) {
      advance();
      return Kind.NEWLINE;
    }
    if (first == ' ' || first == '\t' || first == '\f' || first == 0x0B) {
      advance();
      return null;
    }
    take();
    if (isLetter(first)) {
      while (isLetter(peek()) || isDigit(peek())) {
        take();
      }
      return Kind.WORD;
    }
    if (isDigit(first) || (first == '.' && isDigit(peek()))) {
      scanNumber();
      return Kind.NUMBER;
    }
    if (first == '/' && peek() == '/') {
      while (peek() != END && !isLineEnd(peek())) {
        advance();
      }
      return null;
    }
    if (first == '/' && peek() == '*') {
      take();
      return Kind.SYMBOL;
    }
    while ("+-<>=&|^#".indexOf(peek()) >= 0
        && OPERATORS.contains(text.toString().concat(String.valueOf(peek())))) {
      take();
    }
    return Kind.SYMBOL;
  }

  /** Takes all that could belong to a number. Whoever uses it checks its form. */
  private void scanNumber() {
    boolean hex = peek() == 'x' || peek() == 'X';
    while (isLetter(peek()) || isDigit(peek()) || peek() == '.') {
      boolean exponent = !hex && (peek() == 'e' || peek() == 'E');
      take();
      if (exponent && (peek() == '+' || peek() == '-')) {
        take();
      }
    }
  }

  private void skipBlockComment(Token start) {
    for (char previous = ' '; peek() != END; ) {
      char current = peek();
      advance();
      if (previous == '*' && current == '/') {
        return;
      }
      previous = current;
    }
    throw start.error("the comment is never closed");
  }

  private char peek() {
    return charAt(index);
  }

  private char charAt(int at) {
    return at < source.length() ? source.charAt(at) : END;
  }

  private void take() {
    text.append(peek());
    advance();
  }

  private void advance() {
    step();
    skipInvisible();
  }

  /** Passes one character, or one line end: CR, LF, or the two together in either order. */
  private void step() {
    char passed = source.charAt(index++);
    if (isLineEnd(passed)) {
      if (isLineEnd(peek()) && peek() != passed) {
        index++;
      }
      line++;
      lineStart = index;
    }
  }

  private void skipInvisible() {
    while (true) {
      if (peek() == '\\' && isLineEnd(charAt(index + 1))) {
        index++;
        step();
      } else if (peek() == BYTE_ORDER_MARK || source.startsWith(UNDECODED_MARK, index)) {
        int length = peek() == BYTE_ORDER_MARK ? 1 : UNDECODED_MARK.length();
        index += length;
        lineStart += length;
      } else {
        return;
      }
    }
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
