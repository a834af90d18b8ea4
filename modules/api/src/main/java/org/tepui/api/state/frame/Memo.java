package org.tepui.api.state.frame;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The last few values derived from state that goes to and fro, each under a key of 64 bits. */
public final class Memo<T> {
  private static final int CAPACITY = 16;

  private final long[] keys = new long[CAPACITY];
  private final @Nullable Object[] values = new Object[CAPACITY];
  private int size;
  private int next;

  @SuppressWarnings("unchecked") // Only put stores values.
  public @Nullable T get(long key) {
    for (int i = 0; i < size; i++) {
      if (keys[i] == key) {
        return (T) values[i];
      }
    }
    return null;
  }

  /** Adds a value whose key is absent, in place of the oldest if need be, and returns it. */
  public T put(long key, T value) {
    keys[next] = key;
    values[next] = value;
    size = Math.max(size, next + 1);
    next = (next + 1) % CAPACITY;
    return value;
  }

  /** A recent value that equals this one, so that state that changes back has its old identity. */
  public T intern(T value) {
    long key = value.hashCode();
    T known = get(key);
    return known == null ? put(key, value) : known.equals(value) ? known : value;
  }

  public void clear() {
    Arrays.fill(values, 0, size, null);
    size = 0;
    next = 0;
  }
}
