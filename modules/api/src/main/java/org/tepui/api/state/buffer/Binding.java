package org.tepui.api.state.buffer;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.Query;
import org.tepui.api.state.frame.Results;

/** A place that a buffer object is bound to. */
public final class Binding implements Query {
  private @Nullable BufferObject buffer;

  public @Nullable BufferObject get() {
    return buffer;
  }

  @Override
  public void get(Results out) {
    out.put(buffer == null ? 0 : buffer.name());
  }

  public void set(@Nullable BufferObject newBuffer) {
    buffer = newBuffer;
  }
}
