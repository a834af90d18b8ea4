package org.tepui.api.state.frame;

/** The dirty flag of one derived value. */
public final class Watch {
  private boolean changed = true;

  public Watch(Changes... sources) {
    for (Changes source : sources) {
      source.add(this);
    }
  }

  void mark() {
    changed = true;
  }

  /** Whether a source has changed since the last call. True the first time. */
  public boolean changed() {
    boolean was = changed;
    changed = false;
    return was;
  }
}
