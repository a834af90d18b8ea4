package org.tepui.api.state.history;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelEvent;

/** An event, with what its text needs besides. */
record Event(
    Cause cause,
    int sample,
    int samples,
    Face face,
    @Nullable Shaded shaded,
    Verdict verdict,
    Stored before,
    Stored after)
    implements PixelEvent {

  /** What became of a fragment or a clear, and why. */
  record Verdict(Outcome outcome, String explanation) {}

  @Override
  public String call() {
    return cause.origin().call().function();
  }

  @Override
  public List<StackTraceElement> stackTrace() {
    return cause.origin().call().stackTrace();
  }

  @Override
  public List<Integer> displayLists() {
    return cause.origin().lists();
  }

  @Override
  public long draw() {
    return cause.draw();
  }

  @Override
  public OptionalInt primitive() {
    return cause.topology() == null ? OptionalInt.empty() : OptionalInt.of(cause.primitive());
  }

  @Override
  public int framebuffer() {
    return cause.framebuffer();
  }

  @Override
  public Outcome outcome() {
    return verdict.outcome();
  }

  @Override
  public float[] shaderColors() {
    List<Float> components = shaded == null ? List.of() : shaded.colors();
    float[] copy = new float[components.size()];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = components.get(i);
    }
    return copy;
  }

  @Override
  public OptionalDouble fragmentDepth() {
    return shaded == null ? OptionalDouble.empty() : OptionalDouble.of(shaded.depth());
  }

  @Override
  public String explanation() {
    return verdict.explanation();
  }

  @Override
  public String toString() {
    return HistoryText.of(List.of(this)).stripTrailing();
  }
}
