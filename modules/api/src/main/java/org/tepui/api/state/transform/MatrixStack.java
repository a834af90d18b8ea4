package org.tepui.api.state.transform;

import static org.tepui.GL.*;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.GlError;

/** One stack of matrices. */
final class MatrixStack {
  static final int MAX_DEPTH = 32;

  private final Changes changes;
  private final Deque<Matrix> below = new ArrayDeque<>();
  private Matrix top = Matrix.IDENTITY;

  MatrixStack(Changes changes) {
    this.changes = changes;
  }

  Matrix top() {
    return top;
  }

  int depth() {
    return below.size() + 1;
  }

  void load(Matrix matrix) {
    top = matrix;
    changes.touch();
  }

  void multiply(Matrix right) {
    load(top.times(right));
  }

  void push() {
    if (depth() == MAX_DEPTH) {
      throw new GlError(GL_STACK_OVERFLOW, "the stack is full, at depth " + MAX_DEPTH);
    }
    below.push(top);
  }

  void pop() {
    if (below.isEmpty()) {
      throw new GlError(GL_STACK_UNDERFLOW, "the stack has only one matrix");
    }
    load(below.pop());
  }
}
