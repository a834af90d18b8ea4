package org.tepui.capture.record;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Function;

/** Passes calls on and remembers the latest, for a report. It keeps no client memory. */
public final class RecentCalls extends TappedCalls {
  private final Deque<Call> calls = new ArrayDeque<>();
  private final int most;
  private long number;

  public RecentCalls(EntryPoints gl, int most) {
    super(gl);
    this.most = most;
  }

  /** Oldest first. */
  public List<Call> calls() {
    return List.copyOf(calls);
  }

  @Override
  void called(int function, @Nullable Object[] values) {
    calls.addLast(new Call(++number, 0, Function.all().get(function), withAddresses(values)));
    if (calls.size() > most) {
      calls.removeFirst();
    }
  }
}
