package org.tepui.shader.glsl.lower;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Value;

/**
 * A stage's table of uniform words. It also holds the constants that have variable subscripts.
 * Reading a sampler gives the position of its word, which identifies it to {@link Samplers}.
 */
final class UniformTable {
  /** The words of one variable. */
  final class Range implements Storage {
    final int start;
    private final int size;

    private Range(int start, int size) {
      this.start = start;
      this.size = size;
    }

    @Override
    public Value[] read(Place place) {
      Value displacement = place.displacement(builder);
      Value[] values = new Value[place.type().size()];
      for (int i = 0; i < values.length; i++) {
        Basic type = place.type().basicAt(i);
        Value word = displacement.add(start + place.offsetOf(i));
        values[i] = type.isSampler() ? word : builder.uniform(type.scalar(), word);
        if (!word.isConstant()) {
          variableFetches.put(values[i], this);
        }
      }
      return values;
    }
  }

  private final Builder builder;
  private final Map<Value, Range> variableFetches = new HashMap<>();
  private final IdentityHashMap<Expr.Constant, Range> constants = new IdentityHashMap<>();
  private int[] words = new int[64];
  private int size;

  UniformTable(Builder builder) {
    this.builder = builder;
  }

  Range allocate(GlslType type, Expr.@Nullable Constant initial) {
    Range range = new Range(size, type.size());
    size += type.size();
    if (size > words.length) {
      words = Arrays.copyOf(words, 2 * size);
    }
    if (initial != null) {
      System.arraycopy(initial.words(), 0, words, range.start, type.size());
    }
    return range;
  }

  /** Gives the constant's own scalars, unless it takes a fetch to choose among them. */
  Storage constant(Expr.Constant constant) {
    return place -> {
      if (!place.subscripts().isEmpty()) {
        return constants.computeIfAbsent(constant, key -> allocate(key.type(), key)).read(place);
      }
      int[] part = new int[place.type().size()];
      for (int i = 0; i < part.length; i++) {
        part[i] = constant.words()[place.offsetOf(i)];
      }
      return new Expr.Constant(place.type(), part).values(builder);
    };
  }

  int[] initialWords() {
    return Arrays.copyOf(words, size);
  }

  /** Adds the words that a value of the finished program can read. */
  void addWordsRead(Value value, BitSet read) {
    if (value.expression() instanceof Expression.Fetch fetch) {
      Range range = variableFetches.get(value);
      if (range == null) {
        read.set(fetch.index().constantBits());
      } else {
        read.set(range.start, range.start + range.size);
      }
    }
  }
}
