package org.tepui.shader.glsl.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.language.Version;
import org.tepui.shader.glsl.text.Token.Kind;

/** Carries out a shader's directives and expands its macros. */
public final class Preprocessor {
  /**
   * A shader ready for parsing.
   *
   * @param allInvariant it has {@code #pragma STDGL invariant(all)}
   */
  public record Result(
      Dialect dialect, List<Token> tokens, boolean allInvariant, List<String> warnings) {}

  private final Options options;
  private final Lexer lexer;
  private final Budget budget = new Budget(Ceiling.TOKENS);
  private final Macros macros = new Macros(budget);
  private final Conditionals conditionals = new Conditionals();
  private final List<Token> unexpanded = new ArrayList<>();
  private final List<Token> output = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Dialect dialect;
  private boolean firstLine = true;
  private boolean allInvariant;
  private int openBraces;

  private Preprocessor(String source, Stage stage, Options options) {
    this.options = options;
    lexer = new Lexer(source);
    dialect = begin(stage, options.es() ? Version.ES_100 : Version.GLSL_110);
  }

  public static Result run(String source, Stage stage, Options options) {
    Lexer.refuseUtf16(source);
    return new Preprocessor(source, stage, options).run();
  }

  private Result run() {
    Token end;
    do {
      List<Token> line = readLine();
      end = line.get(line.size() - 1);
      if (line.get(0).is("#")) {
        directive(new Cursor(line.subList(1, line.size())));
      } else if (conditionals.isActive()) {
        unexpanded.addAll(line.subList(0, line.size() - 1));
      }
      firstLine &= line.size() == 1;
    } while (end.kind() != Kind.END);
    conditionals.checkAllEnded();
    flush();
    output.add(end);
    return new Result(dialect, output, allInvariant, warnings);
  }

  private List<Token> readLine() {
    List<Token> line = new ArrayList<>();
    Token token;
    do {
      token = lexer.next();
      budget.spend(token.weight(), token);
      line.add(token);
    } while (token.kind() != Kind.NEWLINE && token.kind() != Kind.END);
    return line;
  }

  /** Expands the text so far. It waits for this so that a macro's arguments may span lines. */
  private void flush() {
    for (Token token : macros.expand(unexpanded, false)) {
      openBraces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      output.add(token);
    }
    unexpanded.clear();
  }

  private void directive(Cursor line) {
    if (line.atEnd()) {
      return;
    }
    Token name = line.next();
    switch (name.text()) {
      case "if", "ifdef", "ifndef" -> {
        conditionals.begin(name);
        branch(name, line);
      }
      case "elif", "else" -> branch(name, line);
      case "endif" -> {
        conditionals.end(name);
        if (conditionals.isActive()) {
          finish(line);
        }
      }
      default -> {
        if (conditionals.isActive()) {
          flush();
          command(name, line);
          finish(line);
        }
      }
    }
  }

  private void finish(Cursor line) {
    if (!line.atEnd()) {
      dialect.require(Feature.TRAILING_TEXT, line.peek());
    }
  }

  private void branch(Token name, Cursor line) {
    if (conditionals.branch(name) && holds(name, line)) {
      conditionals.choose();
    }
  }

  private boolean holds(Token name, Cursor line) {
    Cursor rest = name.is("if") || name.is("elif") ? expandRest(line) : line;
    boolean holds =
        switch (name.text()) {
          case "ifdef" -> macros.isDefined(macroName(rest));
          case "ifndef" -> !macros.isDefined(macroName(rest));
          case "else" -> true;
          default -> new Condition(rest, macros, dialect).evaluate() != 0;
        };
    finish(rest);
    return holds;
  }

  private Cursor expandRest(Cursor line) {
    return new Cursor(macros.expand(line.rest(), true));
  }

  private static Token macroName(Cursor line) {
    return line.expect(Kind.WORD, "a macro's name");
  }

  private void command(Token name, Cursor line) {
    switch (name.text()) {
      case "define" -> macros.define(macroName(line), Macro.parse(line), dialect);
      case "undef" -> macros.undefine(macroName(line), dialect);
      case "version" -> version(name, line);
      case "extension" -> extension(name, line);
      case "line" -> renumber(name, expandRest(line));
      case "pragma" -> pragma(name, spell(line).replace(" ", ""));
      case "error" -> throw name.error("#error " + spell(line));
      default -> throw name.error(name + " is not a directive");
    }
  }

  private void version(Token name, Cursor line) {
    if (!firstLine) {
      dialect.require(Feature.LATE_VERSION, name);
    }
    Token number = line.expect(Kind.NUMBER, "a version number");
    for (Version version : Version.values()) {
      if (number.is(Integer.toString(version.number())) && (version.isEs() || !options.es())) {
        macros.forgetPredefined();
        dialect = begin(dialect.stage(), version);
        return;
      }
    }
    String known = options.es() ? "100" : "110, 120 and 100";
    throw number.error("version " + number.text() + " is not supported; this context has " + known);
  }

  private Dialect begin(Stage stage, Version version) {
    macros.predefine("__VERSION__", version.number());
    if (version.isEs()) {
      macros.predefine("GL_ES", 1);
      macros.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
    }
    Set<Extension> enabled = new HashSet<>();
    for (Extension extension : options.extensions()) {
      if (extension.appliesTo(version)) {
        macros.predefine(extension.macro(), 1);
        if (extension.enabledAtStart() || options.lenient()) {
          enabled.add(extension);
        }
      }
    }
    return new Dialect(stage, version, enabled, options.lenient());
  }

  private void extension(Token directive, Cursor line) {
    if (!output.isEmpty()) {
      dialect.require(Feature.LATE_EXTENSION, directive);
    }
    Token name = line.expect(Kind.WORD, "an extension's name");
    line.expect(":");
    boolean all = name.is("all");
    if (!line.at("warn") && !line.at("disable")) {
      if (all || !(line.at("enable") || line.at("require"))) {
        throw line.unexpected(all ? "warn or disable" : "require, enable, warn or disable");
      }
    }
    Token behavior = line.next();
    boolean supported = all;
    for (Extension extension : options.extensions()) {
      if (extension.appliesTo(dialect.version()) && (all || name.is(extension.macro()))) {
        supported = true;
        if (!behavior.is("disable")) {
          dialect.extensions().add(extension);
        } else if (!dialect.lenient()) {
          dialect.extensions().remove(extension);
        }
      }
    }
    if (!supported) {
      GlslException missing = name.error("extension " + name + " is not supported");
      if (behavior.is("require")) {
        throw missing;
      }
      warnings.add(missing.asWarning());
    }
  }

  /** Desktop GLSL numbers the directive's own line; GLSL ES numbers the one after it. */
  private void renumber(Token directive, Cursor line) {
    Condition numbers = new Condition(line, macros, dialect);
    int number = (int) numbers.evaluate();
    int file = line.atEnd() ? directive.file() : (int) numbers.evaluate();
    finish(line);
    lexer.renumber(dialect.isEs() ? number : number + 1, file);
  }

  private void pragma(Token directive, String text) {
    allInvariant |= text.equals("STDGLinvariant(all)");
    if (openBraces > 0 && (text.startsWith("debug(") || text.startsWith("optimize("))) {
      dialect.require(Feature.LOCAL_PRAGMAS, directive);
    }
  }

  private static String spell(Cursor line) {
    StringBuilder text = new StringBuilder();
    for (Token token : line.rest()) {
      text.append(token.spaced() ? " " : "").append(token.text());
    }
    return text.toString().strip();
  }
}
