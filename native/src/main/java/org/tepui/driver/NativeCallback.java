package org.tepui.driver;

import org.tepui.DebugCallback;

/** A C {@code GLDEBUGPROC}. It is a pointer too, so that {@code glGetPointerv} can give it back. */
final class NativeCallback extends NativePointer implements DebugCallback {
  private final long userParameter;

  NativeCallback(long function, long userParameter) {
    super(function);
    this.userParameter = userParameter;
  }

  @Override
  public void message(int source, int type, int id, int severity, String text) {
    Host.callDebugCallback(offset(), source, type, id, severity, text, userParameter);
  }
}
