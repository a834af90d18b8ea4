package org.tepui.api.spi;

import java.util.List;

/** One call that a program made, as a front end knows it. */
public interface CallSite {
  /** The name of the GL function. */
  String function();

  /** The program's stack, innermost frame first; empty if the program is not running here. */
  List<StackTraceElement> stackTrace();

  /** One line by which a person can find the call. */
  @Override
  String toString();
}
