package org.tepui;

import java.util.function.UnaryOperator;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.ContextAccess;
import org.tepui.api.spi.EntryPoints;

/** Found by name, in {@link ContextAccess#get}. */
final class Insider implements ContextAccess {
  @Override
  public Context open(Context.Builder builder, UnaryOperator<EntryPoints> layer) {
    return builder.open(layer);
  }

  @Override
  public BackendContext backend(Context context) {
    return context.backend();
  }
}
