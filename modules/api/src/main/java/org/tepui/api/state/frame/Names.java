package org.tepui.api.state.frame;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names of one kind of object. A name is free, reserved by {@code glGen*}, or has an object.
 * Zero is never a name. Safe for the threads of a share group.
 */
public final class Names<T> {
  /** How many more names than there are in use one search looks at. */
  private static final int SEARCH = 1 << 24;

  private static final class Entry<T> {
    @Nullable T object;
    String label = "";
  }

  private final Map<Integer, Entry<T>> entries = new HashMap<>();

  /** Names are not reused until they wrap, so a stale one seldom finds a new object. */
  private int next = 1;

  /** Does the work of {@code glGen*}. */
  public void generate(int n, IntBuffer names) {
    Checks.notNegative("n", n);
    for (int i = 0; i < n; i++) {
      names.put(names.position() + i, reserve());
    }
  }

  /** Gives a run of {@code count} names an object or none. Returns the first, or 0 for no run. */
  public synchronized int reserve(int count, @Nullable T object) {
    // A program that picks its own names can spread them so that no long run is free.
    long left = SEARCH + (long) count + entries.size();
    for (int run = 0; run < count; next++) {
      if (left-- == 0) {
        return 0;
      }
      run = next == 0 || entries.containsKey(next) ? 0 : run + 1;
    }
    int first = next - count;
    // Boxed beforehand, so that undoing takes no memory.
    Integer[] names = new Integer[count];
    for (int i = 0; i < count; i++) {
      names[i] = first + i;
    }
    try {
      for (Integer name : names) {
        Entry<T> entry = new Entry<>();
        entry.object = object;
        entries.put(name, entry);
      }
    } catch (OutOfMemoryError e) {
      for (Integer name : names) {
        entries.remove(name);
      }
      throw e;
    }
    return first;
  }

  /** Reserves one name. */
  public int reserve() {
    return reserve(1, null);
  }

  /** Whether a name is reserved or has an object. */
  public synchronized boolean isUsed(int name) {
    return entries.containsKey(name);
  }

  public synchronized @Nullable T get(int name) {
    Entry<T> entry = entries.get(name);
    return entry == null ? null : entry.object;
  }

  /** Gives a name, reserved or not, its object, and returns that. */
  public synchronized T put(int name, T object) {
    entries.putIfAbsent(name, new Entry<>());
    Objects.requireNonNull(entries.get(name)).object = object;
    return object;
  }

  /** Frees a name, and returns the object that it had. */
  public synchronized @Nullable T remove(int name) {
    Entry<T> entry = entries.remove(name);
    return entry == null ? null : entry.object;
  }

  /** Does the work of {@code glDelete*}: frees the names, and returns the objects that they had. */
  public List<T> delete(int n, IntBuffer names) {
    Checks.notNegative("n", n);
    List<T> deleted = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      T object = remove(names.get(names.position() + i));
      if (object != null) {
        deleted.add(object);
      }
    }
    return deleted;
  }

  /** Frees a run of names, taking no longer than the run or the table is long. */
  public synchronized void removeRun(int first, int count) {
    if (count > entries.size()) {
      entries.keySet().removeIf(name -> Integer.compareUnsigned(name - first, count) < 0);
    } else {
      for (int i = 0; i < count; i++) {
        entries.remove(first + i);
      }
    }
  }

  /** The KHR_debug label of a name that is in use; empty if it has none. */
  public synchronized String label(int name) {
    Entry<T> entry = entries.get(name);
    return entry == null ? "" : entry.label;
  }

  public synchronized void setLabel(int name, String label) {
    Entry<T> entry = entries.get(name);
    if (entry != null) {
      entry.label = label;
    }
  }
}
