package org.tepui.driver;

import org.tepui.api.spi.Pointer;

/** A C pointer. GL's state decides, when it is used, whether it is an address or an offset. */
sealed class NativePointer extends Pointer permits NativeCallback {
  private final long address;

  NativePointer(long address) {
    this.address = address;
  }

  static Pointer of(long address) {
    return address < Memory.FIRST_ADDRESS ? Pointer.at(address) : new NativePointer(address);
  }

  /** The elements of a C array of pointers. */
  static Pointer[] array(long address, int count) {
    Pointer[] pointers = new Pointer[address == 0 ? 0 : Math.max(count, 0)];
    for (int i = 0; i < pointers.length; i++) {
      pointers[i] = of(Memory.pointer(address, i));
    }
    return pointers;
  }

  @Override
  public boolean isOffset() {
    return true;
  }

  @Override
  public long offset() {
    return address;
  }

  @Override
  public long size() {
    return UNKNOWN_SIZE;
  }

  @Override
  public void get(long at, byte[] to, int offset, int length) {
    Memory.copy(address + at, to, offset, length);
  }

  @Override
  public void put(long at, byte[] from, int offset, int length) {
    Memory.at(address + at, length).put(from, offset, length);
  }

  @Override
  public void get(long at, int[] to, int offset, int count) {
    Memory.at(address + at, Math.multiplyExact(4, count)).asIntBuffer().get(to, offset, count);
  }

  @Override
  public void put(long at, int[] from, int offset, int count) {
    Memory.at(address + at, Math.multiplyExact(4, count)).asIntBuffer().put(from, offset, count);
  }
}
