package org.tepui.shader.glsl.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.tepui.shader.glsl.builtin.StageVariable;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.parse.PrototypeParser.Heading;
import org.tepui.shader.glsl.parse.TypeParser.Head;
import org.tepui.shader.glsl.text.Cursor;
import org.tepui.shader.glsl.text.Preprocessor;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Function;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Stmt;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.glsl.tree.Unit;

/** The syntax and rules of statements, and of the declarations and definitions among them. */
public final class Parser {
  private final Cursor tokens;
  private final Dialect dialect;
  private final Scopes scopes;
  private final Budget nesting = new Budget(Ceiling.NESTING);
  private final Folder folder;
  private final ExpressionParser expressions;
  private final TypeParser types;
  private final VariableParser variables;
  private final PrototypeParser prototypes;

  // Of the function that is being read.
  private GlslType result = Basic.VOID;
  private boolean returns;
  private int openLoops;

  private Parser(Cursor tokens, Dialect dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
    scopes = new Scopes(dialect);
    folder = new Folder(dialect);
    expressions = new ExpressionParser(tokens, dialect, scopes, folder, nesting);
    types = new TypeParser(tokens, dialect, scopes, expressions);
    variables = new VariableParser(tokens, dialect, scopes, folder, expressions);
    prototypes = new PrototypeParser(tokens, dialect, scopes, types, expressions);
  }

  /** Parses and checks a whole shader. */
  public static Unit parse(Preprocessor.Result source) {
    return new Parser(new Cursor(source.tokens()), source.dialect()).unit(source.allInvariant());
  }

  private Unit unit(boolean allInvariant) {
    while (!tokens.atEnd()) {
      if (!tokens.accept(";")) {
        declaration(List.of());
      }
    }
    if (isAssigned(StageVariable.FRAG_COLOR) && isAssigned(StageVariable.FRAG_DATA)) {
      throw tokens.peek().error("a shader cannot write to both gl_FragColor and gl_FragData");
    }
    return new Unit(
        dialect,
        scopes.globals(),
        variables.globalInitializers(),
        prototypes.functions(),
        allInvariant);
  }

  private boolean isAssigned(String name) {
    Symbol symbol = scopes.variable(name);
    return symbol != null && symbol.is(Symbol.Mark.ASSIGNED);
  }

  private void declaration(List<Stmt> block) {
    if (types.acceptQualifier("precision", Feature.PRECISION)) {
      types.defaultPrecision();
    } else if ((tokens.peek(2).is(";") || tokens.peek(2).is(","))
        && types.acceptQualifier("invariant", Feature.INVARIANT)) {
      variables.invariants();
    } else {
      Head head = types.head();
      if (tokens.peek().isWord() && tokens.peek(1).is("(")) {
        function(head);
      } else {
        variables.declarators(head, block);
      }
    }
  }

  private void function(Head head) {
    if (!scopes.isGlobal()) {
      dialect.require(Feature.LOCAL_PROTOTYPES, tokens.peek());
    }
    Heading heading = prototypes.heading(head);
    if (scopes.isGlobal() && tokens.at("{")) {
      define(heading);
    } else {
      tokens.expect(";");
    }
  }

  private void define(Heading heading) {
    Function function = heading.function();
    if (function.body() != null) {
      throw heading.name().error(function.signature() + " is already defined");
    }
    scopes.enter();
    for (int i = 0; i < heading.parameters().size(); i++) {
      Token name = heading.names().get(i);
      if (name == null) {
        dialect.require(Feature.UNNAMED_PARAMETERS, heading.name());
      } else {
        scopes.declare(name, heading.parameters().get(i));
      }
    }
    result = function.result();
    returns = false;
    expressions.calls().noteCalleesIn(function.callees());
    function.define(heading.parameters(), body());
    expressions.calls().noteCalleesIn(new HashSet<>());
    scopes.leave();
    if (result != Basic.VOID && !returns) {
      dialect.require(Feature.MISSING_RETURN, heading.name());
    }
  }

  /** The body of a function or loop shares the scope of its heading. Leniently, it has its own. */
  private Stmt body() {
    return dialect.lenient() ? scoped() : unscoped();
  }

  private Stmt scoped() {
    scopes.enter();
    Stmt statement = unscoped();
    scopes.leave();
    return statement;
  }

  private Stmt unscoped() {
    nesting.spend(1, tokens.peek());
    List<Stmt> block = new ArrayList<>();
    if (tokens.accept("{")) {
      while (!tokens.accept("}")) {
        if (tokens.atEnd()) {
          throw tokens.unexpected("'}'");
        }
        statement(block);
      }
    } else {
      statement(block);
    }
    nesting.refund(1);
    return new Stmt.Block(block);
  }

  private void statement(List<Stmt> block) {
    switch (tokens.peek().text()) {
      case "{" -> block.add(scoped());
      case "if" -> block.add(ifStatement());
      case "for", "while" -> block.add(loop());
      case "do" -> block.add(doLoop());
      case "return", "break", "continue", "discard" -> {
        Token keyword = tokens.next();
        block.add(keyword.is("return") ? returnStatement(keyword) : jump(keyword));
        tokens.expect(";");
      }
      default -> simple(block);
    }
  }

  private void simple(List<Stmt> block) {
    if (types.atDeclaration()) {
      declaration(block);
    } else if (!tokens.accept(";")) {
      block.add(new Stmt.Evaluate(expressions.expression()));
      tokens.expect(";");
    }
  }

  private Stmt ifStatement() {
    tokens.next();
    Expr condition = bracketedCondition();
    Stmt ifTrue = scoped();
    Stmt ifFalse = tokens.accept("else") ? scoped() : Stmt.Block.EMPTY;
    if (condition instanceof Expr.Constant known) {
      return known.words()[0] != 0 ? ifTrue : ifFalse;
    }
    return new Stmt.If(condition, ifTrue, ifFalse);
  }

  private Expr bracketedCondition() {
    tokens.expect("(");
    Token start = tokens.peek();
    Expr condition = Operators.checkCondition(expressions.expression(), start);
    tokens.expect(")");
    return condition;
  }

  private Stmt loop() {
    boolean isFor = tokens.next().is("for");
    List<Stmt> block = new ArrayList<>();
    tokens.expect("(");
    scopes.enter();
    if (isFor) {
      simple(block);
    }
    Expr condition = isFor && tokens.at(";") ? Expr.Constant.TRUE : loopCondition(block);
    Stmt step = Stmt.Block.EMPTY;
    if (isFor) {
      tokens.expect(";");
      step = tokens.at(")") ? step : new Stmt.Evaluate(expressions.expression());
    }
    tokens.expect(")");
    openLoops++;
    block.add(new Stmt.Loop(true, condition, body(), step));
    openLoops--;
    scopes.leave();
    return new Stmt.Block(block);
  }

  /**
   * A condition that declares a variable becomes a declaration before the loop and an assignment.
   */
  private Expr loopCondition(List<Stmt> before) {
    Token start = tokens.peek();
    if (!types.atDeclaration()) {
      return Operators.checkCondition(expressions.expression(), start);
    }
    List<Stmt> declared = new ArrayList<>();
    variables.declarator(types.head(), declared);
    if (declared.isEmpty()
        || !(declared.get(0) instanceof Stmt.Declare declare)
        || declare.initializer() == null) {
      throw start.error("a condition can only declare a plain variable with an initializer");
    }
    before.add(new Stmt.Declare(declare.symbol(), null));
    Expr assignment = new Expr.Assign(new Expr.Read(declare.symbol()), declare.initializer());
    return Operators.checkCondition(assignment, start);
  }

  private Stmt doLoop() {
    tokens.next();
    openLoops++;
    Stmt body = scoped();
    openLoops--;
    tokens.expect("while");
    Expr condition = bracketedCondition();
    tokens.expect(";");
    return new Stmt.Loop(false, condition, body, Stmt.Block.EMPTY);
  }

  private Stmt returnStatement(Token keyword) {
    returns = true;
    if (tokens.at(";") != (result == Basic.VOID)) {
      throw keyword.error(
          result == Basic.VOID
              ? "a void function cannot return a value"
              : "this function must return a value of type " + result);
    }
    if (result == Basic.VOID) {
      return new Stmt.Return(null);
    }
    Expr value = expressions.expression();
    if (Folder.promotes(value.type(), result)) {
      dialect.require(Feature.CONVERTED_RETURN, keyword);
    }
    return new Stmt.Return(folder.convert(value, result, "the returned value", keyword));
  }

  private Stmt jump(Token keyword) {
    if (keyword.is("discard")) {
      if (dialect.stage() != Stage.FRAGMENT) {
        throw keyword.error("only fragment shaders can discard");
      }
      return Stmt.Jump.DISCARD;
    }
    if (openLoops == 0) {
      throw keyword.error(keyword + " is not inside a loop");
    }
    return keyword.is("break") ? Stmt.Jump.BREAK : Stmt.Jump.CONTINUE;
  }
}
