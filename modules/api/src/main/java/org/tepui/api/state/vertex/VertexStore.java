package org.tepui.api.state.vertex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.draw.FloatArrays;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Witness;

/**
 * Collects the vertices of any number of Begin/End pairs into a {@link Batch}. A vertex holds only
 * the attributes that have changed since the first; the others stay current values.
 */
public final class VertexStore implements VertexSink {
  private static final int FIRST_FLOATS = 256;

  /** A larger array is given up after its draw. */
  private static final int KEPT_FLOATS = 1 << 23;

  /** So many still fit in an array of bytes. */
  private static final int MAX_FLOATS = 1 << 28;

  private final CurrentValues current;
  private final Pipeline pipeline;
  private final float[] values;
  private final List<Run> runs = new ArrayList<>();

  /** Each Begin/End pair by itself; kept only for a witness. */
  private final List<Witness.Source> pairs = new ArrayList<>();

  /** The attributes that a vertex holds, in its order, each as its place in the current values. */
  private final int[] layout = new int[Attributes.COUNT];

  private long supplied = 1L << Attributes.POSITION;
  private int attributes = 1;
  private final float[] smallData = new float[FIRST_FLOATS];
  private float[] data = smallData;
  private int vertices;
  private @Nullable Topology open;
  private int firstOfOpen;

  /** Whether a primitive is open, and has not run out of memory. */
  private boolean collecting;

  /** Reads and sets these current values. */
  public VertexStore(CurrentValues current, Pipeline pipeline) {
    this.pipeline = pipeline;
    this.current = current;
    this.values = current.all();
  }

  @Override
  public void begin(Topology topology) {
    open = topology;
    collecting = true;
    firstOfOpen = vertices;
  }

  @Override
  public void attribute(int attribute, float x, float y, float z, float w) {
    if (attribute == Attributes.POSITION && collecting) {
      vertex(x, y, z, w);
      return;
    }
    if (vertices > 0
        && !Attributes.contains(supplied, attribute)
        && !current.is(attribute, x, y, z, w)) {
      widen(attribute);
    }
    current.set(attribute, x, y, z, w);
  }

  /**
   * Separate primitives drop their leftover vertices, so that the next of their kind can join on.
   * Throws GL_OUT_OF_MEMORY, having ended the primitive, if its vertices did not fit.
   */
  @Override
  public void end() {
    Topology topology = Objects.requireNonNull(open);
    open = null;
    if (!collecting) {
      throw tooMany();
    }
    collecting = false;
    int size = Topologies.separateSize(topology);
    int first = firstOfOpen;
    if (size > 0) {
      vertices -= (vertices - first) % size;
      if (!runs.isEmpty() && runs.get(runs.size() - 1).topology() == topology) {
        first = runs.remove(runs.size() - 1).first();
      }
    }
    if (vertices > first) {
      runs.add(new Run(topology, null, first, vertices - first));
    }
    Witness witness = pipeline.witness();
    if (witness != null && vertices > firstOfOpen) {
      pairs.add(new Witness.Source(witness.origin(), topology, vertices - firstOfOpen));
    }
  }

  /** Hands over what has been collected. Starts afresh, even if there is no memory for that. */
  public Batch take() {
    return take(null);
  }

  /** With a scratch, the batch must be drawn before that is used again. */
  Batch take(@Nullable Scratch scratch) {
    try {
      int bytes = Float.BYTES * floats();
      return batch(
          scratch == null || bytes > Scratch.MAX_BYTES
              ? FloatArrays.buffer(data, 0, floats())
              : FloatArrays.put(data, 0, floats(), scratch.room(bytes)));
    } finally {
      clear();
    }
  }

  private Batch batch(Buffer buffer) {
    @Nullable VertexArray[] arrays = new VertexArray[Attributes.COUNT];
    for (int i = 0; i < attributes; i++) {
      arrays[layout[i] / 4] = FloatArrays.of(buffer, 4 * i, 4 * attributes);
    }
    return new Batch(
        supplied, arrays, List.copyOf(runs), pairs.isEmpty() ? List.of() : List.copyOf(pairs));
  }

  private void clear() {
    runs.clear();
    pairs.clear();
    supplied = 1L << Attributes.POSITION;
    attributes = 1;
    vertices = 0;
    if (data.length > KEPT_FLOATS) {
      data = smallData;
    }
  }

  boolean isOpen() {
    return open != null;
  }

  int vertices() {
    return vertices;
  }

  boolean hasMaterials() {
    return (supplied & Attributes.MATERIALS) != 0;
  }

  private int floats() {
    return 4 * attributes * vertices;
  }

  private void vertex(float x, float y, float z, float w) {
    if (!reserve(vertices + 1, attributes)) {
      return;
    }
    float[] to = data;
    int at = 4 * attributes * vertices++;
    to[at] = x;
    to[at + 1] = y;
    to[at + 2] = z;
    to[at + 3] = w;
    for (int i = 1; i < attributes; i++) {
      at += 4;
      int from = layout[i];
      to[at] = values[from];
      to[at + 1] = values[from + 1];
      to[at + 2] = values[from + 2];
      to[at + 3] = values[from + 3];
    }
  }

  /** Gives the vertices so far an attribute, with the value that it has had all along. */
  private void widen(int attribute) {
    if (!reserve(vertices, attributes + 1)) {
      return;
    }
    int stride = 4 * attributes;
    for (int v = vertices - 1; v >= 0; v--) {
      System.arraycopy(data, v * stride, data, v * (stride + 4), stride);
      System.arraycopy(values, 4 * attribute, data, v * (stride + 4) + stride, 4);
    }
    layout[attributes++] = 4 * attribute;
    supplied |= 1L << attribute;
  }

  private boolean reserve(int vertexCount, int attributeCount) {
    long needed = 4L * attributeCount * vertexCount;
    return needed <= data.length || grow(needed);
  }

  /**
   * Without room, gives up all vertices, and the rest of the primitive too: trying again for each
   * would cost a full collection of the heap each time.
   */
  private boolean grow(long needed) {
    if (needed <= MAX_FLOATS) {
      try {
        data = Arrays.copyOf(data, (int) Math.min(2 * needed, MAX_FLOATS));
        return true;
      } catch (OutOfMemoryError e) {
        // Reported below, or by glEnd.
      }
    }
    clear();
    collecting = false;
    if (open == null) {
      throw tooMany();
    }
    return false;
  }

  private static GlError tooMany() {
    return GlError.outOfMemory("the vertices did not fit, and are not drawn");
  }
}
