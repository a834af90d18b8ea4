package org.tepui.capture.record;

import java.nio.Buffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Lengths;
import org.tepui.api.spi.Pointer;
import org.tepui.capture.format.Address;
import org.tepui.capture.format.Elements;

/** What the generated {@link TappedCalls} stands on. */
abstract class Tap {
  /** For an answer whose length depends on state. The longest is an evaluator's points. */
  static final int LONGEST_ANSWER = 4 * Lengths.MAX_EVAL_ORDER * Lengths.MAX_EVAL_ORDER;

  /** Some answers are lists of varying length, which the table counts as one value. */
  private static final int LONGEST_LIST = 256;

  /** Within what the format holds. C programs pass any large number for "enough". */
  private static final int MOST_ROOM = 1 << 28;

  final EntryPoints gl;

  Tap(EntryPoints gl) {
    this.gl = gl;
  }

  /**
   * Follows each call.
   *
   * @param function its row in the table
   * @param values as in a {@code Call}, except that pointers are still pointers
   */
  abstract void called(int function, @Nullable Object[] values);

  /** The pointer to pass on for one that GL holds on to. */
  Pointer kept(Pointer pointer) {
    return pointer;
  }

  /** The pointer to pass on for one of which GL uses at most so many bytes, during the call. */
  Pointer lent(Pointer pointer, long bytes) {
    return pointer;
  }

  Pointer[] lent(Pointer[] pointers) {
    return pointers;
  }

  /** What a pointer stands for in a call. */
  Address address(Pointer pointer) {
    return pointer.isOffset()
        ? new Address.Offset(pointer.offset())
        : new Address.Block(-1, pointer.size(), pointer.reach(), 0);
  }

  /** Replaces the pointers among a call's values with what they stand for. */
  final @Nullable Object[] withAddresses(@Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Pointer pointer) {
        values[i] = address(pointer);
      } else if (values[i] instanceof Pointer[] pointers) {
        Address[] addresses = new Address[pointers.length];
        for (int j = 0; j < addresses.length; j++) {
          addresses[j] = address(pointers[j] == null ? Pointer.NULL : pointers[j]);
        }
        values[i] = addresses;
      } else if (values[i] instanceof String[] texts) {
        values[i] = texts.clone();
      }
    }
    return values;
  }

  static @Nullable Elements input(@Nullable Buffer buffer, long count) {
    return buffer == null ? null : Elements.of(buffer, count, count);
  }

  static @Nullable Elements answer(@Nullable Buffer buffer, long count) {
    return buffer == null ? null : Elements.of(buffer, count, Math.max(count, LONGEST_LIST));
  }

  /** An output of which GL may fill any part. The rest is the program's own affair. */
  static @Nullable Elements room(@Nullable Buffer buffer, long count) {
    return buffer == null ? null : Elements.of(buffer, 0, Math.min(count, MOST_ROOM));
  }
}
