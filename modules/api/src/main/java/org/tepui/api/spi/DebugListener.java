package org.tepui.api.spi;

/** A C {@code GLDEBUGPROC}, with its user parameter already bound. */
@FunctionalInterface
public interface DebugListener {
  void message(int source, int type, int id, int severity, String text);
}
