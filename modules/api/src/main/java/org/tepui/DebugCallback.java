package org.tepui;

/** Receives the messages of KHR_debug, on the thread of the call that caused them. */
@FunctionalInterface
public interface DebugCallback {
  /** The numbers are those of a C {@code GLDEBUGPROC}. The id of an error is its code. */
  void message(int source, int type, int id, int severity, String text);
}
