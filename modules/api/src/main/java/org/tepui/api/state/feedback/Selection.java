package org.tepui.api.state.feedback;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Registry;

/** The name stack and the hit records of selection. Outside that mode, names are ignored. */
public final class Selection {
  private static final int MAX_NAMES = 128;

  private final Output output;
  private final int[] names = new int[MAX_NAMES];
  private final Cell.Ints depth;
  private int records;

  /** The depths hit since the last record; none while {@code nearest > farthest}. */
  private float nearest = 1;

  private float farthest;

  public Selection(Registry registry) {
    output = new Output(registry, GL_SELECTION_BUFFER_SIZE, GL_SELECTION_BUFFER_POINTER);
    depth = registry.group(0).ints(GL_NAME_STACK_DEPTH, 0);
    registry.constant(GL_MAX_NAME_STACK_DEPTH, MAX_NAMES);
  }

  public void glSelectBuffer(int size, IntBuffer buffer) {
    output.use(size, buffer);
  }

  public void glInitNames() {
    if (output.isOpen()) {
      recordHit();
      depth.set(0);
    }
  }

  public void glPushName(int name) {
    if (output.isOpen()) {
      if (depth.get() == MAX_NAMES) {
        throw new GlError(GL_STACK_OVERFLOW, "the name stack is full, at depth " + MAX_NAMES);
      }
      recordHit();
      names[depth.get()] = name;
      depth.set(depth.get() + 1);
    }
  }

  public void glPopName() {
    if (output.isOpen()) {
      if (depth.get() == 0) {
        throw new GlError(GL_STACK_UNDERFLOW, "the name stack is empty");
      }
      recordHit();
      depth.set(depth.get() - 1);
    }
  }

  public void glLoadName(int name) {
    if (output.isOpen()) {
      if (depth.get() == 0) {
        throw GlError.invalidOperation("the name stack is empty");
      }
      recordHit();
      names[depth.get() - 1] = name;
    }
  }

  Output output() {
    return output;
  }

  void hit(float windowDepth) {
    nearest = Math.min(nearest, Checks.saturate(windowDepth));
    farthest = Math.max(farthest, Checks.saturate(windowDepth));
  }

  /** Leaves the mode, and returns the number of records, or -1 if they did not fit. */
  int finish() {
    glInitNames();
    int result = output.close() < 0 ? -1 : records;
    records = 0;
    return result;
  }

  private void recordHit() {
    if (nearest > farthest) {
      return;
    }
    output.put(depth.get());
    output.put(scaled(nearest));
    output.put(scaled(farthest));
    for (int i = 0; i < depth.get(); i++) {
      output.put(names[i]);
    }
    records++;
    nearest = 1;
    farthest = 0;
  }

  /** Spreads [0, 1] over the unsigned integers. */
  private static int scaled(float windowDepth) {
    return (int) Math.round(windowDepth * 4294967295.0);
  }
}
