package org.tepui.shader.glsl.text;

/** How tightly binary operators bind, in the language and in the preprocessor alike. */
public final class Precedence {
  private Precedence() {}

  /** From 1 for the loosest; 0 for a token that is no binary operator. */
  public static int of(Token token) {
    return switch (token.text()) {
      case "||" -> 1;
      case "^^" -> 2;
      case "&&" -> 3;
      case "|" -> 4;
      case "^" -> 5;
      case "&" -> 6;
      case "==", "!=" -> 7;
      case "<", ">", "<=", ">=" -> 8;
      case "<<", ">>" -> 9;
      case "+", "-" -> 10;
      case "*", "/", "%" -> 11;
      default -> 0;
    };
  }
}
