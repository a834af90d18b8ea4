package org.tepui.api.state.frame;

/** What {@code glEnable} and {@code glDisable} switch. */
public interface Capability extends Query {
  boolean isOn();

  void set(boolean on);

  @Override
  default void get(Results out) {
    out.put(isOn());
  }
}
