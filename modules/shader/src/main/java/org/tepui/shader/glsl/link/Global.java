package org.tepui.shader.glsl.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.Builtins;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol;

/** One global variable, with its declaration in each shader that has one. */
final class Global {
  private final List<Symbol> symbols = new ArrayList<>();
  private GlslType declaredType;
  private int usedLength;
  private Expr.@Nullable Constant value;

  /** Code that can run names it, or it is a uniform with an initializer. */
  boolean active;

  Global(Symbol first) {
    declaredType = first.type();
    symbols.add(first);
    usedLength = first.usedLength();
    value = first.value();
  }

  /** Adds another shader's declaration, which must agree. */
  void merge(Symbol symbol) {
    if (symbol.qualifier() != qualifier()) {
      throw new GlslException(this + " is also declared as " + symbol);
    }
    symbols.add(symbol);
    unify(symbol.type(), symbol.usedLength(), symbol.value());
    if (!isBuiltIn()
        && (symbol.is(Symbol.Mark.INVARIANT) != first().is(Symbol.Mark.INVARIANT)
            || symbol.is(Symbol.Mark.CENTROID) != first().is(Symbol.Mark.CENTROID))) {
      throw new GlslException(this + " is invariant or centroid in only some of its shaders");
    }
  }

  /** Gives this and its counterpart in the other stage one type and one initializer. */
  void unify(Global other) {
    unify(other.declaredType, other.usedLength, other.value);
    other.unify(declaredType, usedLength, value);
  }

  private void unify(GlslType type, int otherUsedLength, Expr.@Nullable Constant otherValue) {
    usedLength = Math.max(usedLength, otherUsedLength);
    if (type instanceof ArrayType theirs
        && declaredType instanceof ArrayType mine
        && mine.element().matches(theirs.element())
        && (ArrayType.isUnsized(mine) || ArrayType.isUnsized(theirs))) {
      int length = Math.max(mine.length(), theirs.length());
      declaredType = new ArrayType(mine.element(), length);
    } else if (!declaredType.matches(type)) {
      throw new GlslException(this + " is declared as both " + declaredType + " and " + type);
    }
    if (declaredType instanceof ArrayType array
        && array.length() != ArrayType.UNSIZED
        && array.length() < usedLength) {
      throw new GlslException(
          this + " is " + array + " but is used with index " + (usedLength - 1));
    }
    if (value == null) {
      value = otherValue;
    } else if (otherValue != null && !Arrays.equals(value.words(), otherValue.words())) {
      throw new GlslException(this + " has different initializers in different shaders");
    }
  }

  Symbol first() {
    return symbols.get(0);
  }

  List<Symbol> symbols() {
    return symbols;
  }

  String name() {
    return first().name();
  }

  Qualifier qualifier() {
    return first().qualifier();
  }

  boolean isBuiltIn() {
    return name().startsWith(Builtins.PREFIX);
  }

  /**
   * The type as it is stored. An array that no shader sizes is as long as its uses need, and so is
   * a uniform array of a basic type with no initializer (OpenGL 2.1, section 2.15.3).
   */
  GlslType type() {
    boolean cut =
        declaredType instanceof ArrayType array
            && (array.length() == ArrayType.UNSIZED
                || (qualifier() == Qualifier.UNIFORM
                    && value == null
                    && array.element() instanceof Basic));
    return cut ? usedType() : declaredType;
  }

  /** The type, with an array cut after the last element that is used. */
  GlslType usedType() {
    return declaredType instanceof ArrayType array
        ? new ArrayType(array.element(), Math.max(1, usedLength))
        : declaredType;
  }

  Expr.@Nullable Constant value() {
    return value;
  }

  boolean is(Symbol.Mark mark) {
    for (Symbol symbol : symbols) {
      if (symbol.is(mark)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return first().toString();
  }
}
