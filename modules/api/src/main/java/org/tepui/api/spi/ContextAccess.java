package org.tepui.api.spi;

import java.util.function.UnaryOperator;
import org.tepui.Context;

/** What the public API keeps from users, for Tepui's own modules. */
public interface ContextAccess {
  /** Opens a context whose {@code GL} calls through a layer. */
  Context open(Context.Builder builder, UnaryOperator<EntryPoints> layer);

  /** What is under the context, and under its layer. */
  BackendContext backend(Context context);

  /** The implementation is private to {@code org.tepui}, where it would otherwise be public API. */
  static ContextAccess get() {
    try {
      var constructor = Class.forName("org.tepui.Insider").getDeclaredConstructor();
      constructor.setAccessible(true);
      return (ContextAccess) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("tepui-api is incomplete", e);
    }
  }
}
