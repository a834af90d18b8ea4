package org.tepui.swrast;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.swrast.geometry.Assembler;
import org.tepui.swrast.kernel.Lanes;

/** The scratch memory of a thread at work. There are as many as threads have worked at once. */
final class Workspace implements AutoCloseable {
  private static final Deque<Workspace> IDLE = new ArrayDeque<>();

  final Lanes lanes = new Lanes();
  private @Nullable Assembler assembler;

  private Workspace() {}

  static Workspace borrow(Device.Simd simd) {
    Workspace workspace;
    synchronized (IDLE) {
      workspace = IDLE.poll();
    }
    workspace = workspace != null ? workspace : new Workspace();
    workspace.lanes.simd = simd;
    return workspace;
  }

  Assembler assembler() {
    if (assembler == null) {
      assembler = new Assembler(lanes);
    }
    return assembler;
  }

  /** Gives it back, holding on to no image. */
  @Override
  public void close() {
    Arrays.fill(lanes.tables, Lanes.NO_WORDS);
    synchronized (IDLE) {
      IDLE.push(this);
    }
  }
}
