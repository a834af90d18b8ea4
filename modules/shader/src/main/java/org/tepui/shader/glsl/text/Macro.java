package org.tepui.shader.glsl.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code #define} says.
 *
 * @param parameters the position of each by its name, or null if the macro takes no list
 */
record Macro(@Nullable Map<String, Integer> parameters, List<Token> body) {
  /** Reads what follows the macro's name. */
  static Macro parse(Cursor line) {
    Map<String, Integer> parameters = null;
    if (!line.peek().spaced() && line.accept("(")) {
      parameters = new HashMap<>();
      while (!line.accept(")")) {
        if (!parameters.isEmpty()) {
          line.expect(",");
        }
        Token name = line.expect(Token.Kind.WORD, "a parameter's name");
        if (parameters.put(name.text(), parameters.size()) != null) {
          throw name.error("the macro has two parameters named " + name);
        }
      }
    }
    List<Token> rest = line.rest();
    List<Token> body = rest.subList(0, rest.size() - 1);
    if (!body.isEmpty() && (body.get(0).is("##") || body.get(body.size() - 1).is("##"))) {
      throw body.get(0).error("'##' needs a token on each side");
    }
    for (Token token : body) {
      if (token.is("#")) {
        throw token.error("GLSL has no strings, so '#' cannot appear in a macro");
      }
    }
    return new Macro(parameters, body);
  }

  /** Which parameter a token of the body names, or -1. */
  int parameterOf(Token token) {
    return parameters == null ? -1 : parameters.getOrDefault(token.text(), -1);
  }

  boolean sameAs(Macro other) {
    boolean same = Objects.equals(parameters, other.parameters) && body.size() == other.body.size();
    for (int i = 0; same && i < body.size(); i++) {
      same = body.get(i).is(other.body.get(i).text());
    }
    return same;
  }
}
