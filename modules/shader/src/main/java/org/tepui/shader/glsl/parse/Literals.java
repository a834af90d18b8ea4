package org.tepui.shader.glsl.parse;

import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.Expr;

/** Reads numbers. */
final class Literals {
  private Literals() {}

  static Expr number(Token token, Dialect dialect) {
    String text = token.text();
    boolean suffixed = !token.isHexadecimal() && (text.endsWith("f") || text.endsWith("F"));
    String digits = suffixed ? text.substring(0, text.length() - 1) : text;
    boolean fractional = digits.contains(".") || digits.contains("e") || digits.contains("E");
    if (token.isHexadecimal() || !(fractional || (suffixed && dialect.lenient()))) {
      return Expr.Constant.of((int) token.integerValue());
    }
    if (!isFloat(digits)) {
      throw token.error(token + " is not a valid number");
    }
    if (suffixed) {
      dialect.require(Feature.FLOAT_SUFFIX, token);
    }
    return Expr.Constant.of(Float.parseFloat(digits));
  }

  private static boolean isFloat(String text) {
    int end = skipDigits(text, 0);
    if (text.startsWith(".", end)) {
      end = skipDigits(text, end + 1);
    }
    if (text.regionMatches(true, end, "e", 0, 1)) {
      int start = end + (text.startsWith("+", end + 1) || text.startsWith("-", end + 1) ? 2 : 1);
      end = skipDigits(text, start);
      if (end == start) {
        return false;
      }
    }
    return end == text.length();
  }

  private static int skipDigits(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
