package org.tepui.shader.glsl.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A structure. Each definition is a type of its own. */
public final class Struct implements GlslType {
  /** A member, which starts {@code offset} scalars into the structure. */
  public record Field(String name, GlslType type, int offset) {}

  private final String name;
  private final List<Field> fields = new ArrayList<>();
  private final Map<String, Field> byName = new HashMap<>();
  private int size;
  private int depth = 1;
  private boolean hasSampler;

  /**
   * The last that was found to match. Without it, shared parts would be compared again and again.
   */
  private volatile Struct lastMatch = this;

  public Struct(String name) {
    this.name = name;
  }

  /** Appends a field. Only the definition calls this. */
  public void add(String fieldName, GlslType type) {
    Field field = new Field(fieldName, type, size);
    fields.add(field);
    byName.put(fieldName, field);
    size += type.size();
    hasSampler |= type.hasSampler();
    if ((type instanceof ArrayType array ? array.element() : type) instanceof Struct inner) {
      depth = Math.max(depth, inner.depth + 1);
    }
  }

  public List<Field> fields() {
    return fields;
  }

  public @Nullable Field field(String fieldName) {
    return byName.get(fieldName);
  }

  /** One more than that of the deepest structure inside. */
  public int depth() {
    return depth;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Basic basicAt(int offset) {
    int low = 0;
    for (int high = fields.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (fields.get(middle).offset <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Field field = fields.get(low);
    return field.type.basicAt(offset - field.offset);
  }

  @Override
  public boolean hasSampler() {
    return hasSampler;
  }

  @Override
  public boolean matches(GlslType other) {
    if (other.equals(this) || other.equals(lastMatch)) {
      return true;
    }
    if (!(other instanceof Struct struct)
        || !name.equals(struct.name)
        || fields.size() != struct.fields.size()) {
      return false;
    }
    for (int i = 0; i < fields.size(); i++) {
      Field mine = fields.get(i);
      Field theirs = struct.fields.get(i);
      if (!mine.name.equals(theirs.name) || !mine.type.matches(theirs.type)) {
        return false;
      }
    }
    lastMatch = struct;
    return true;
  }

  @Override
  public String toString() {
    return name;
  }
}
