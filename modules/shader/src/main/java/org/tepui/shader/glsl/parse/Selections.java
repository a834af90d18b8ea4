package org.tepui.shader.glsl.parse;

import java.util.List;
import java.util.Objects;
import org.tepui.shader.glsl.builtin.StageVariable;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.text.Token;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Struct;
import org.tepui.shader.glsl.tree.Symbol;

/** The rules for taking fields, components and elements. */
final class Selections {
  private static final List<String> COMPONENT_NAMES = List.of("xyzw", "rgba", "stpq");

  private final Dialect dialect;
  private final Folder folder;

  Selections(Dialect dialect, Folder folder) {
    this.dialect = dialect;
    this.folder = folder;
  }

  Expr field(Expr base, Token name) {
    if (base.type() instanceof Basic type && (type.isVector() || type.isScalar())) {
      if (type.isScalar()) {
        dialect.require(Feature.SCALAR_SWIZZLES, name);
      }
      return swizzle(base, type, components(name, type));
    }
    Struct.Field field = base.type() instanceof Struct struct ? struct.field(name.text()) : null;
    if (field == null) {
      throw name.error(base.type() + " has no field " + name);
    }
    return base instanceof Expr.Constant constant
        ? folder.slice(constant, field.type(), field.offset())
        : new Expr.Member(field.type(), base, field.offset());
  }

  private static int[] components(Token name, Basic type) {
    int[] components = new int[name.text().length()];
    for (String names : COMPONENT_NAMES) {
      boolean valid = components.length <= 4;
      for (int i = 0; valid && i < components.length; i++) {
        components[i] = names.indexOf(name.text().charAt(i));
        valid = components[i] >= 0 && components[i] < type.rows();
      }
      if (valid) {
        return components;
      }
    }
    throw name.error(name + " is not a selection of the components of " + type);
  }

  private static Expr swizzle(Expr base, Basic vector, int[] components) {
    Basic type = Basic.vector(vector.scalar(), components.length);
    if (!(base instanceof Expr.Constant constant)) {
      return new Expr.Swizzle(type, base, components);
    }
    int[] words = new int[components.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = constant.words()[components[i]];
    }
    return new Expr.Constant(type, words);
  }

  Expr length(Expr base, Token name) {
    if (!name.is("length") || !(base.type() instanceof ArrayType array)) {
      throw name.error(base.type() + " has no method " + name);
    }
    dialect.require(Feature.ARRAY_VALUES, name);
    Expr length = Expr.Constant.of(array.length());
    boolean plain = base.root() != null || base instanceof Expr.Constant;
    return plain ? length : new Expr.Sequence(Basic.INT, List.of(base, length));
  }

  Expr index(Expr base, Expr index, Token at) {
    GlslType element = element(base.type(), at);
    if (index.type() != Basic.INT) {
      throw at.error("an index must be int, not " + index.type());
    }
    // Only an array needs it, and the way to the root of a vector can be long.
    Symbol root = base.type() instanceof ArrayType ? base.root() : null;
    int count = base.type().size() / element.size();
    if (count == ArrayType.UNSIZED) {
      count = mostElements(Objects.requireNonNull(root), element, index, at);
    }
    int reached = count;
    if (index instanceof Expr.Constant constant) {
      int position = constant.words()[0];
      if (position < 0 || position >= count) {
        throw at.error("index " + position + " is outside the range 0 to " + (count - 1));
      }
      if (base instanceof Expr.Constant whole) {
        return folder.slice(whole, element, position * element.size());
      }
      reached = position + 1;
    } else if (root != null && count > Symbol.SHORT_ARRAY) {
      root.mark(Symbol.Mark.ADDRESSED);
    }
    if (base instanceof Expr.Read read) {
      read.symbol().useLength(reached);
    }
    return new Expr.Index(element, base, index);
  }

  private static GlslType element(GlslType type, Token at) {
    if (type instanceof ArrayType array) {
      return array.element();
    }
    if (type instanceof Basic basic && (basic.isVector() || basic.isMatrix())) {
      return Basic.vector(basic.scalar(), basic.isMatrix() ? basic.rows() : 1);
    }
    throw at.error(type + " cannot be indexed");
  }

  /** How far this index may make an unsized array grow. */
  private int mostElements(Symbol array, GlslType element, Expr index, Token at) {
    boolean constant = index instanceof Expr.Constant;
    if (array.name().equals(StageVariable.TEX_COORD)) {
      if (!constant) {
        dialect.require(Feature.UNSIZED_TEX_COORD, at);
        array.resize(new ArrayType(element, Limits.TEXTURE_COORDS));
      }
      return Limits.TEXTURE_COORDS;
    }
    if (!constant) {
      throw at.error(array + " has no size, so its index must be constant");
    }
    return Ceiling.TYPE_SIZE.limit() / element.size();
  }
}
