package org.tepui.shader.glsl.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Value;

/**
 * A variable or a part of one, with its subscripts evaluated.
 *
 * @param offset of the first scalar, were the subscripts zero
 * @param swizzle where each scalar is from there, if they are not in a row
 * @param subscripts those that are not constant
 */
record Place(
    Storage storage,
    GlslType type,
    int offset,
    int @Nullable [] swizzle,
    List<Subscript> subscripts) {

  /** Chooses among {@code count} parts that are {@code stride} scalars apart. */
  record Subscript(Value index, int count, int stride) {}

  static Place whole(Storage storage, GlslType type) {
    return new Place(storage, type, 0, null, List.of());
  }

  Value[] read() {
    return storage.read(this);
  }

  void write(Value[] values) {
    storage.write(this, values);
  }

  int offsetOf(int scalar) {
    return offset + (swizzle == null ? scalar : swizzle[scalar]);
  }

  /** What the subscripts add to an offset. Each is clamped, so that it stays in its own array. */
  Value displacement(Builder builder) {
    Value sum = builder.constant(0);
    for (Subscript subscript : subscripts) {
      sum = sum.add(subscript.index.max(0).min(subscript.count - 1).mul(subscript.stride));
    }
    return sum;
  }

  Place member(GlslType part, int distance) {
    return new Place(storage, part, offset + distance, null, subscripts);
  }

  Place components(GlslType part, int[] components) {
    int[] offsets = new int[components.length];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = offsetOf(components[i]) - offset;
    }
    return new Place(storage, part, offset, offsets, subscripts);
  }

  Place element(GlslType part, Value index) {
    int count = type.size() / part.size();
    if (index.isConstant()) {
      int position = Math.max(0, Math.min(index.constantBits(), count - 1));
      return member(part, offsetOf(position * part.size()) - offset);
    }
    List<Subscript> more = new ArrayList<>(subscripts);
    more.add(
        swizzle == null ? new Subscript(index, count, part.size()) : unswizzle(index, swizzle));
    return new Place(storage, part, offset, null, more);
  }

  /** A subscript of the underlying vector, for one of a selection of its components. */
  private static Subscript unswizzle(Value index, int[] components) {
    Value component = index.like(components[0]);
    int last = components[0];
    for (int i = 1; i < components.length; i++) {
      component = index.eq(i).select(index.like(components[i]), component);
      last = Math.max(last, components[i]);
    }
    return new Subscript(component, last + 1, 1);
  }
}
