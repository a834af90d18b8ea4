package org.tepui.api.spi;

/** Client memory, some bytes further on than another pointer. */
final class ShiftedPointer extends Pointer {
  private final Pointer base;
  private final long shift;

  ShiftedPointer(Pointer base, long shift) {
    this.base = base;
    this.shift = shift;
  }

  @Override
  public boolean isOffset() {
    return base.isOffset();
  }

  @Override
  public long offset() {
    return isOffset() ? base.offset() + shift : 0;
  }

  @Override
  public boolean isReadOnly() {
    return base.isReadOnly();
  }

  @Override
  public long size() {
    return remainder(base.size());
  }

  @Override
  public long reach() {
    return remainder(base.reach());
  }

  @Override
  public void get(long at, byte[] to, int offset, int length) {
    base.get(shift + at, to, offset, length);
  }

  @Override
  public void put(long at, byte[] from, int offset, int length) {
    base.put(shift + at, from, offset, length);
  }

  private long remainder(long bytes) {
    return bytes == UNKNOWN_SIZE ? bytes : Math.max(0, bytes - shift);
  }
}
