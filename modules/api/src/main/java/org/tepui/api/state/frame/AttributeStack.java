package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The server's or the client's attribute stack. */
final class AttributeStack implements Query {
  static final int MAX_DEPTH = 16;

  private record Entry(int bits, Saveable state) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Deque<List<Runnable>> saved = new ArrayDeque<>();

  /** Adds state that any of these bits saves. */
  void add(int bits, Saveable state) {
    entries.add(new Entry(bits, state));
  }

  void push(int mask) {
    if (saved.size() == MAX_DEPTH) {
      throw new GlError(GL_STACK_OVERFLOW, "the stack is full, at depth " + MAX_DEPTH);
    }
    List<Runnable> restorers = new ArrayList<>();
    for (Entry entry : entries) {
      if ((entry.bits & mask) != 0) {
        restorers.add(entry.state.save());
      }
    }
    saved.push(restorers);
  }

  void pop() {
    if (saved.isEmpty()) {
      throw new GlError(GL_STACK_UNDERFLOW, "the stack is empty");
    }
    for (Runnable restorer : saved.pop()) {
      restorer.run();
    }
  }

  @Override
  public void get(Results out) {
    out.put(saved.size());
  }
}
