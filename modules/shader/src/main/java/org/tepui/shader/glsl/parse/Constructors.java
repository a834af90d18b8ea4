package org.tepui.shader.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.tepui.shader.glsl.builtin.Constructor;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Struct;

/** The rules of constructors (GLSL 1.20, section 5.4). */
final class Constructors {
  private final Dialect dialect;
  private final Folder folder;

  Constructors(Dialect dialect, Folder folder) {
    this.dialect = dialect;
    this.folder = folder;
  }

  Expr construct(GlslType type, List<Expr> arguments, Token at) {
    if (type == Basic.VOID || type.hasSampler()) {
      throw at.error(type + " has no constructor");
    }
    if (arguments.isEmpty()) {
      throw at.error("the constructor of " + type + " needs arguments");
    }
    if (type instanceof Basic basic) {
      return folder.apply(type, filling(basic, arguments, at), arguments);
    }
    GlslType sized = type;
    if (type instanceof ArrayType array) {
      dialect.require(Feature.ARRAY_VALUES, at);
      if (array.length() == ArrayType.UNSIZED) {
        sized = ArrayType.of(array.element(), arguments.size(), at);
      }
    }
    return aggregate(sized, arguments, at);
  }

  private Expr aggregate(GlslType type, List<Expr> arguments, Token at) {
    int expected =
        type instanceof Struct struct ? struct.fields().size() : ((ArrayType) type).length();
    if (arguments.size() != expected) {
      throw at.error(type + " takes " + expected + " arguments, not " + arguments.size());
    }
    List<Expr> converted = new ArrayList<>();
    for (int i = 0; i < expected; i++) {
      GlslType part =
          type instanceof Struct struct
              ? struct.fields().get(i).type()
              : ((ArrayType) type).element();
      converted.add(folder.convert(arguments.get(i), part, "the constructor's argument", at));
    }
    return folder.apply(type, Constructor.IN_ORDER, converted);
  }

  private Constructor filling(Basic type, List<Expr> arguments, Token at) {
    int given = 0;
    for (Expr argument : arguments) {
      if (!(argument.type() instanceof Basic part) || !part.isData()) {
        throw at.error(type + " cannot be constructed from " + argument.type());
      }
      if (given >= type.size()) {
        throw at.error("too many arguments for the constructor of " + type);
      }
      if (type.isMatrix() && part.isMatrix()) {
        dialect.require(Feature.MATRIX_FROM_MATRIX, at);
        if (arguments.size() > 1) {
          throw at.error("a matrix must be the only argument when constructing a matrix");
        }
        return Constructor.RESIZE;
      }
      given += part.size();
    }
    if (given == 1) {
      return type.isMatrix() ? Constructor.DIAGONAL : Constructor.REPEAT;
    }
    if (given < type.size()) {
      throw at.error(type + " needs " + type.size() + " components, not " + given);
    }
    return Constructor.IN_ORDER;
  }
}
