package org.tepui.api.spi;

import java.nio.IntBuffer;
import java.util.function.Consumer;

/** Asks any implementation for single values. A query that fails gives 0. */
public final class Queries {
  private Queries() {}

  /** What {@code glGetIntegerv} gives. */
  public static int integer(EntryPoints gl, int pname) {
    return integer(value -> gl.glGetIntegerv(pname, value));
  }

  /** What a query writes into its buffer. */
  public static int integer(Consumer<IntBuffer> query) {
    IntBuffer value = IntBuffer.allocate(1);
    query.accept(value);
    return value.get(0);
  }
}
