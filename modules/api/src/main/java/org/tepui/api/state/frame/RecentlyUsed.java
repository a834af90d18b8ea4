package org.tepui.api.state.frame;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A bounded cache that forgets what has gone unused the longest. Safe for any thread. */
public final class RecentlyUsed<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;
  private final Function<K, V> maker;

  public RecentlyUsed(int capacity, Function<K, V> maker) {
    this.capacity = capacity;
    this.maker = maker;
  }

  /** The value of a key, made now if it is not kept. */
  public synchronized V get(K key) {
    V value = values.computeIfAbsent(key, maker);
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
