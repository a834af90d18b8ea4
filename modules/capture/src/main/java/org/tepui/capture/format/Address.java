package org.tepui.capture.format;

/** What a {@code void*} stood for. */
public sealed interface Address {
  /** A place in a buffer object, or NULL. */
  record Offset(long offset) implements Address {}

  /**
   * Client memory, whose contents come as {@link Event.Memory}.
   *
   * @param id from 1 up if GL keeps the pointer; from -1 down, within a call, if it is only lent
   * @param size as {@code Pointer.size}
   * @param reach as {@code Pointer.reach}
   * @param used where the last byte that this call read or wrote ends
   */
  record Block(long id, long size, long reach, long used) implements Address {
    public boolean isKept() {
      return id > 0;
    }
  }
}
