package org.tepui.driver;

import org.tepui.api.spi.DebugListener;

/** A C {@code GLDEBUGPROC}. It is a pointer too, so that {@code glGetPointerv} can give it back. */
final class DebugCallback extends NativePointer implements DebugListener {
  private final long userParameter;

  DebugCallback(long function, long userParameter) {
    super(function);
    this.userParameter = userParameter;
  }

  @Override
  public void message(int source, int type, int id, int severity, String text) {
    Host.callDebugCallback(offset(), source, type, id, severity, text, userParameter);
  }
}
