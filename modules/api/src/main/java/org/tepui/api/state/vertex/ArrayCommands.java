package org.tepui.api.state.vertex;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.buffer.BufferObject;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Errors;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;

/**
 * The commands that draw from vertex arrays. Each checks its arguments and makes a {@link Batch},
 * having copied whatever might change before that is drawn.
 */
public final class ArrayCommands {
  private static final Choices<Integer> INDEX_BYTES =
      Choices.of(new Integer[] {1, 2, 4}, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT);

  /**
   * How far a draw goes on past the end of its longest array. The vertices there are all alike, and
   * two thousand million of them would take minutes.
   */
  private static final int MAX_OVERRUN = 1 << 16;

  /** Where the batches go: to the pipeline, or into a display list. */
  public interface Target {
    /** Starts a batch. Returns, of the attributes that have arrays, those that it needs. */
    long prepare(long supplied);

    /** Whether batches are kept, and so must not depend on buffer objects either. */
    boolean keeps();

    void accept(Batch batch);
  }

  private final Profile profile;
  private final Errors errors;
  private final VertexArrays arrays;
  private final Target target;
  private final Scratch[] scratch = new Scratch[Attributes.MATERIAL];

  public ArrayCommands(Frame frame, VertexArrays arrays, Target target) {
    this.profile = frame.profile();
    this.errors = frame.errors();
    this.arrays = arrays;
    this.target = target;
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = new Scratch();
    }
  }

  public void glDrawArrays(int mode, int first, int count) {
    submit(List.of(vertices(topology(mode), first, count)));
  }

  public void glMultiDrawArrays(int mode, IntBuffer first, IntBuffer count, int drawcount) {
    Topology topology = topology(mode);
    Checks.notNegative("drawcount", drawcount);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < drawcount; i++) {
      runs.add(
          vertices(topology, first.get(first.position() + i), count.get(count.position() + i)));
    }
    submit(runs);
  }

  public void glDrawElements(int mode, int count, int type, Pointer indices) {
    submit(List.of(elements(topology(mode), count, indexBytes(type), indices)));
  }

  /** The range is only a hint, and programs get it wrong, so the indices decide. */
  public void glDrawRangeElements(
      int mode, int start, int end, int count, int type, Pointer indices) {
    if (Integer.compareUnsigned(end, start) < 0) {
      throw GlError.invalidValue("end", Integer.toUnsignedLong(end), "no less than start");
    }
    glDrawElements(mode, count, type, indices);
  }

  public void glMultiDrawElements(
      int mode, IntBuffer count, int type, Pointer[] indices, int drawcount) {
    Topology topology = topology(mode);
    int bytes = indexBytes(type);
    Checks.notNegative("drawcount", drawcount);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < drawcount; i++) {
      runs.add(elements(topology, count.get(count.position() + i), bytes, indices[i]));
    }
    submit(runs);
  }

  private Topology topology(int mode) {
    return Topologies.ALL.decode(profile, "mode", mode);
  }

  private int indexBytes(int type) {
    return INDEX_BYTES.decode(profile, "type", type);
  }

  private Run vertices(Topology topology, int first, int count) {
    Checks.notNegative("first", first);
    Checks.notNegative("count", count);
    int size = Topologies.separateSize(topology);
    int usable = Math.min(count, Integer.MAX_VALUE - first);
    if (usable > MAX_OVERRUN) {
      usable = limitOverrun(first, usable);
    }
    return new Run(topology, null, first, size > 0 ? usable - usable % size : usable);
  }

  private int limitOverrun(int first, int count) {
    long existing = Math.max(0, arrays.bound().longest() - first);
    if (count - MAX_OVERRUN <= existing) {
      return count;
    }
    errors.warn("count is " + count + ", but the longest array has " + existing + " vertices left");
    return (int) existing + MAX_OVERRUN;
  }

  private Run elements(Topology topology, int count, int bytes, Pointer pointer) {
    Checks.notNegative("count", count);
    long length = (long) count * bytes;
    BufferObject buffer = arrays.elements();
    Pointer memory = pointer;
    if (buffer != null) {
      buffer.requireOffset(pointer);
      if (pointer.offset() < 0 || pointer.offset() > buffer.size() - length) {
        // GL gives this no error, and leaves what is drawn undefined.
        errors.warn("nothing is drawn, because the indices reach past the end of " + buffer);
        return new Run(topology, new Geometry.Indices(buffer.store(), 0, bytes), 0, 0);
      } else if (!target.keeps()) {
        return new Run(
            topology,
            new Geometry.Indices(buffer.store(), (int) pointer.offset(), bytes),
            0,
            count);
      }
      memory = buffer.memory(pointer, length, false);
    }
    Checks.holds("indices", memory, length);
    byte[] copy = Checks.allocate(length);
    memory.get(0, copy, 0, copy.length);
    return new Run(topology, new Geometry.Indices(Buffer.of(copy), 0, bytes), 0, count);
  }

  private void submit(List<Run> runs) {
    ArrayObject bound = arrays.bound();
    long needed = target.prepare(bound.supplied());
    @Nullable VertexArray[] fetched = new VertexArray[Attributes.COUNT];
    VertexRange range = null;
    for (long left = needed; left != 0; left &= left - 1) {
      int attribute = Long.numberOfTrailingZeros(left);
      ArrayPointer source = bound.source(attribute);
      BufferObject buffer = source.buffer();
      if (buffer != null && !target.keeps()) {
        fetched[attribute] = source.in(buffer);
      } else {
        range = range != null ? range : VertexRange.of(runs);
        if (range.isEmpty()) {
          return;
        }
        fetched[attribute] =
            source.copy(range.low(), range.high(), target.keeps() ? null : scratch[attribute]);
      }
    }
    target.accept(new Batch(bound.supplied(), fetched, runs, List.of()));
  }
}
