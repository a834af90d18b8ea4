package org.tepui.shader.glsl.text;

import java.util.List;
import org.tepui.shader.glsl.language.GlslException;

/** Reads through a list of tokens. The last one, which ends the line or shader, is never passed. */
public final class Cursor {
  private final List<Token> tokens;
  private int index;

  public Cursor(List<Token> tokens) {
    this.tokens = tokens;
  }

  public Token peek() {
    return tokens.get(index);
  }

  public Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  public Token next() {
    Token token = peek();
    if (!atEnd()) {
      index++;
    }
    return token;
  }

  public boolean atEnd() {
    return index == tokens.size() - 1;
  }

  public boolean at(String spelling) {
    return peek().is(spelling);
  }

  /** Passes the next token if it is this one. */
  public boolean accept(String spelling) {
    boolean found = at(spelling);
    if (found) {
      index++;
    }
    return found;
  }

  public Token expect(String spelling) {
    if (!at(spelling)) {
      throw unexpected("'" + spelling + "'");
    }
    return next();
  }

  public Token expect(Token.Kind kind, String description) {
    if (peek().kind() != kind) {
      throw unexpected(description);
    }
    return next();
  }

  public GlslException unexpected(String expected) {
    return peek().error("expected " + expected + " but found " + peek());
  }

  /** After the opening bracket of a list: whether it is empty, passing a lone {@code void}. */
  public boolean acceptEmptyList() {
    return at(")") || (peek(1).is(")") && accept("void"));
  }

  /** Passes all that is left, and returns it with the last token. */
  List<Token> rest() {
    List<Token> rest = tokens.subList(index, tokens.size());
    index = tokens.size() - 1;
    return rest;
  }
}
