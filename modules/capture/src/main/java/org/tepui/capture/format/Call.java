package org.tepui.capture.format;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call of a GL function.
 *
 * @param number from 1, counted over all contexts; it is not stored, so a writer ignores it
 * @param values one for each of the function's: a boxed primitive, {@link Elements}, a string, an
 *     {@link Address}, or an array of strings or addresses
 */
public record Call(long number, int context, Function function, @Nullable Object[] values)
    implements Event.OfContext {
  public String name() {
    return function.name();
  }

  /** A value whose type is {@link Type#INT}. */
  public int integer(int index) {
    return (int) Objects.requireNonNull(values[index]);
  }

  /** As C would have it, with constants by name. Only a text with line ends takes several lines. */
  @Override
  public String toString() {
    return CallText.of(this);
  }
}
