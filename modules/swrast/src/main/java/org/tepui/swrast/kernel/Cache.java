package org.tepui.swrast.kernel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A bounded map for any thread, which forgets what was used least recently. */
public final class Cache<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  public Cache(int capacity) {
    this.capacity = capacity;
  }

  /** The key's value, made without holding the lock if there is none. */
  V get(K key, Function<K, V> maker) {
    V value = find(key);
    return value != null ? value : keep(key, maker.apply(key));
  }

  public synchronized @Nullable V find(K key) {
    return entries.get(key);
  }

  /** Adds a value, unless another thread was quicker. Returns the one that it then has. */
  public synchronized V keep(K key, V made) {
    V earlier = entries.putIfAbsent(key, made);
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
    return earlier != null ? earlier : made;
  }
}
