package org.tepui.shader.glsl.parse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.SamplerKind;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.Version;
import org.tepui.shader.glsl.text.Cursor;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Precision;

/** The words that cannot name anything. */
final class Keywords {
  private static final Set<String> KEYWORDS =
      words(
          "attribute const uniform varying break continue do for while if else in out inout"
              + " true false discard return struct");
  private static final Set<String> RESERVED =
      words(
          "asm class union enum typedef template this packed goto switch default inline noinline"
              + " volatile public static extern external interface long short double half fixed"
              + " unsigned input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4"
              + " sampler3DRect sizeof cast namespace using");
  private static final Set<String> AFTER_110 = words("invariant precision lowp mediump highp");
  private static final Set<String> ONLY_IN_ES = words("flat superp");

  private Keywords() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** The type that a token names by keyword. */
  static @Nullable Basic type(Token token, Dialect dialect) {
    Basic type = Basic.named(token.text());
    if (type == null || (givesColumnsAndRows(token) && !dialect.has120())) {
      return null;
    }
    if (type.isSampler() && !SamplerKind.exists(type, dialect)) {
      throw token.error(token + " is not in " + dialect.version() + " with the enabled extensions");
    }
    return type;
  }

  /** For a name that is not declared: fails with a better message if it is a type of GLSL 1.20. */
  static void explainLaterType(Token name, Dialect dialect) {
    if (givesColumnsAndRows(name)) {
      dialect.require(Feature.NON_SQUARE_MATRICES, name);
    }
  }

  /** Like {@code mat2x3}, which is an ordinary name before GLSL 1.20. */
  private static boolean givesColumnsAndRows(Token token) {
    Basic type = Basic.named(token.text());
    return type != null && type.isMatrix() && token.text().indexOf('x') > 0;
  }

  static Precision precision(Token token) {
    return switch (token.text()) {
      case "lowp" -> Precision.LOW;
      case "mediump" -> Precision.MEDIUM;
      case "highp" -> Precision.HIGH;
      default -> Precision.UNSTATED;
    };
  }

  /** Reads a word that may be a name. */
  static Token name(Cursor tokens, Dialect dialect, String expected) {
    Token token = tokens.peek();
    String word = token.text();
    if (!token.isWord() || KEYWORDS.contains(word) || type(token, dialect) != null) {
      throw tokens.unexpected(expected);
    }
    Version version = dialect.version();
    boolean reserved =
        RESERVED.contains(word)
            || (version != Version.GLSL_110 && AFTER_110.contains(word))
            || (version == Version.GLSL_120 && word.equals("centroid"))
            || (version.isEs() && ONLY_IN_ES.contains(word));
    if (reserved && !dialect.allows(Feature.RESERVED_WORDS)) {
      throw token.error(token + " is a reserved word in " + version);
    }
    return tokens.next();
  }
}
