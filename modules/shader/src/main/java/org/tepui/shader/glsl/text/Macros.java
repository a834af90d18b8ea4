package org.tepui.shader.glsl.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.text.Token.Kind;

/** The macros of one shader, and their expansion by the rules of C++. */
final class Macros {
  private static final String LINE = "__LINE__";
  private static final String FILE = "__FILE__";

  private final Map<String, Macro> defined = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();
  private final Budget tokens;
  private final Budget nesting = new Budget(Ceiling.NESTING);

  Macros(Budget tokens) {
    this.tokens = tokens;
  }

  void predefine(String name, int value) {
    Token number = new Token(Kind.NUMBER, Integer.toString(value), 0, 0, 0, true);
    defined.put(name, new Macro(null, List.of(number)));
  }

  /** Drops the macros of the extensions, which differ between versions. */
  void forgetPredefined() {
    for (Extension extension : Extension.values()) {
      defined.remove(extension.macro());
    }
  }

  void define(Token name, Macro macro, Dialect dialect) {
    checkChangeable(name, dialect);
    Macro earlier = defined.put(name.text(), macro);
    if (earlier != null && !earlier.sameAs(macro)) {
      dialect.require(Feature.REDEFINED_MACROS, name);
    }
  }

  void undefine(Token name, Dialect dialect) {
    checkChangeable(name, dialect);
    defined.remove(name.text());
  }

  boolean isDefined(Token name) {
    return defined.containsKey(name.text()) || name.is(LINE) || name.is(FILE);
  }

  private static void checkChangeable(Token name, Dialect dialect) {
    if (name.is(LINE) || name.is(FILE) || name.is("__VERSION__") || name.is("defined")) {
      throw name.error(name + " is built in and cannot be defined or undefined");
    }
    if (name.text().startsWith("GL_")) {
      dialect.require(Feature.RESERVED_MACROS, name);
    }
  }

  /**
   * Replaces macros until none is left. Each replacement takes the position of the macro's use.
   *
   * @param condition leave the operand of {@code defined} alone
   */
  List<Token> expand(List<Token> input, boolean condition) {
    List<Token> output = rescan(input, condition);
    for (int i = 0; i < output.size(); i++) {
      Token token = output.get(i);
      if (token.kind() == Kind.SPENT_WORD) {
        output.set(i, token.with(Kind.WORD, token.text()));
      }
    }
    return output;
  }

  private List<Token> rescan(List<Token> input, boolean condition) {
    List<Token> output = new ArrayList<>(input.size());
    Deque<Token> pending = new ArrayDeque<>(input.size());
    pushAll(input, pending);
    while (hasNext(pending)) {
      Token token = take(pending);
      Macro macro = token.isWord() ? defined.get(token.text()) : null;
      if (condition && followsDefined(output)) {
        output.add(token);
      } else if (token.is(LINE) || token.is(FILE)) {
        int number = token.is(LINE) ? token.line() : token.file();
        output.add(token.with(Kind.NUMBER, Integer.toString(number)));
      } else if (macro == null) {
        output.add(token);
      } else if (macro.parameters() == null) {
        replace(token, substitute(token, macro, List.of(), condition), pending);
      } else if (hasNext(pending) && pending.element().is("(")) {
        List<List<Token>> arguments = arguments(token, macro.parameters().size(), pending);
        replace(token, substitute(token, macro, arguments, condition), pending);
      } else {
        output.add(token);
      }
    }
    return output;
  }

  private static boolean followsDefined(List<Token> output) {
    int last = output.size() - 1;
    if (last > 0 && output.get(last).is("(")) {
      last--;
    }
    return last >= 0 && output.get(last).is("defined");
  }

  private boolean hasNext(Deque<Token> pending) {
    while (!pending.isEmpty() && pending.element().kind() == Kind.MACRO_END) {
      expanding.remove(pending.pop().text());
    }
    return !pending.isEmpty();
  }

  private Token take(Deque<Token> pending) {
    Token token = pending.pop();
    return token.isWord() && expanding.contains(token.text())
        ? token.with(Kind.SPENT_WORD, token.text())
        : token;
  }

  private void replace(Token name, List<Token> replacement, Deque<Token> pending) {
    expanding.add(name.text());
    pending.push(name.with(Kind.MACRO_END, name.text()));
    pushAll(replacement, pending);
  }

  private static void pushAll(List<Token> list, Deque<Token> pending) {
    for (int i = list.size() - 1; i >= 0; i--) {
      pending.push(list.get(i));
    }
  }

  private List<List<Token>> arguments(Token name, int expected, Deque<Token> pending) {
    pending.pop();
    List<List<Token>> arguments = new ArrayList<>();
    List<Token> argument = new ArrayList<>();
    for (int depth = 0; depth >= 0; ) {
      if (!hasNext(pending)) {
        throw name.error("the arguments of macro " + name + " are never closed");
      }
      Token token = take(pending);
      tokens.spend(1, name);
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (depth < 0 || (depth == 0 && token.is(","))) {
        arguments.add(argument);
        argument = new ArrayList<>();
      } else {
        argument.add(token);
      }
    }
    int given = expected == 0 && arguments.equals(List.of(List.of())) ? 0 : arguments.size();
    if (given != expected) {
      throw name.error("macro " + name + " takes " + expected + " arguments, not " + given);
    }
    return arguments;
  }

  private List<Token> substitute(
      Token name, Macro macro, List<List<Token>> arguments, boolean condition) {
    List<Token> body = macro.body();
    List<Token> result = new ArrayList<>();
    Map<Integer, List<Token>> expanded = new HashMap<>();
    int operandStart = 0;
    for (int i = 0; i < body.size(); i++) {
      boolean joinsLast = i > 0 && body.get(i).is("##");
      Token token = body.get(joinsLast ? ++i : i);
      boolean joinsNext = i + 1 < body.size() && body.get(i + 1).is("##");
      int parameter = macro.parameterOf(token);
      List<Token> piece =
          parameter < 0 ? List.of(name.with(token.kind(), token.text())) : arguments.get(parameter);
      if (parameter >= 0 && !joinsLast && !joinsNext) {
        if (!expanded.containsKey(parameter)) {
          nesting.spend(1, name);
          expanded.put(parameter, rescan(piece, condition));
          nesting.refund(1);
        }
        piece = expanded.get(parameter);
      }
      tokens.spend(Math.max(1, weigh(piece)), name);
      int seam = result.size();
      result.addAll(piece);
      if (!joinsLast) {
        operandStart = seam;
      } else if (seam > operandStart && !piece.isEmpty()) {
        result.set(seam - 1, paste(result.get(seam - 1), result.remove(seam)));
      }
    }
    return result;
  }

  private static int weigh(List<Token> list) {
    int weight = 0;
    for (Token token : list) {
      weight += token.weight();
    }
    return weight;
  }

  private Token paste(Token left, Token right) {
    tokens.spend(left.text().length() + right.text().length(), left);
    Token joined = Lexer.checkLength(left.with(left.kind(), left.text() + right.text()));
    Token first = joined.is("/*") ? left : new Lexer(joined.text()).next();
    if (!first.is(joined.text())) {
      throw left.error("joining " + left + " and " + right + " does not give one token");
    }
    return left.with(first.kind(), first.text());
  }
}
