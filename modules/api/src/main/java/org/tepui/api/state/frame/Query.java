package org.tepui.api.state.frame;

/** Answers {@code glGet} for one name. */
@FunctionalInterface
public interface Query {
  void get(Results out);
}
