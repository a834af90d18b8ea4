package org.tepui.swrast.geometry;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.VertexArray;
import org.tepui.swrast.stage.VertexStage;

/** The vertices of a draw as they were when it was called. */
public final class Mesh {
  private static final int SMALL = 1024;

  final Topology topology;
  final Elements elements;

  /** A bit for each array that may differ between vertices, by its number modulo 64. */
  final long varyingArrays;

  /** Where the stipple stands after the lines that are done, if the draw is sequential. */
  float stipple;

  /** Those that the vertex stage reads, in its order, and last the edge flags if there are any. */
  private final @Nullable Attribute[] attributes;

  /** Shares the buffers that allow it, and copies what the draw uses of the others. */
  public Mesh(Geometry geometry, VertexStage stage, Arena arena) {
    topology = geometry.topology();
    elements = Elements.of(geometry, arena);
    @Nullable VertexArray[] arrays = new VertexArray[stage.attributes().size() + 1];
    long varying = 0;
    for (int i = 0; i < stage.attributes().size(); i++) {
      int number = stage.attributes().get(i).array();
      VertexArray array = Objects.requireNonNull(geometry.arrays().get(number));
      varying |= array.stride() != 0 ? 1L << number : 0;
      arrays[i] = array;
    }
    varyingArrays = varying;
    arrays[arrays.length - 1] = geometry.edgeFlags();
    attributes = new Attribute[arrays.length];
    long range = -1;
    for (int i = 0; i < arrays.length; i++) {
      VertexArray array = arrays[i];
      if (array == null || attributes[i] != null) {
        continue;
      }
      if (array.buffer().share()) {
        byte[] bytes = array.buffer().bytes();
        attributes[i] = Attribute.within(array, bytes, array.offset(), 0, bytes.length);
      } else {
        range = range < 0 && array.stride() != 0 ? elements.range() : range;
        copy(arrays, i, (int) range, (int) (range >> 32), arena);
      }
    }
  }

  /** Copies an array, together with the later ones that are interleaved with it. */
  private void copy(
      @Nullable VertexArray[] arrays, int first, int least, int greatest, Arena arena) {
    VertexArray leader = Objects.requireNonNull(arrays[first]);
    long from = Long.MAX_VALUE;
    long to = Long.MIN_VALUE;
    for (int i = first; i < arrays.length; i++) {
      VertexArray array = arrays[i];
      if (array != null && areInterleaved(leader, array)) {
        from = Math.min(from, array.offset() + (long) least * array.stride());
        to =
            Math.max(
                to, array.offset() + (long) greatest * array.stride() + Attribute.sizeOf(array));
      }
    }
    byte[] bytes = leader.buffer().bytes();
    int start = (int) Math.min(Math.max(from, 0), bytes.length);
    int length = (int) Math.min(Math.max(to, start), bytes.length) - start;
    int copy = arena.add(bytes, start, length);
    for (int i = first; i < arrays.length; i++) {
      VertexArray array = arrays[i];
      if (array != null && areInterleaved(leader, array)) {
        attributes[i] =
            Attribute.within(
                array, arena.bytes(), array.offset() - start + copy, copy, copy + length);
      }
    }
  }

  private static boolean areInterleaved(VertexArray a, VertexArray b) {
    return a.buffer() == b.buffer()
        && a.stride() == b.stride()
        && Math.abs(a.offset() - b.offset()) <= a.stride();
  }

  /** Visits the arrays that it keeps alive; small ones are not worth the mention. */
  public void forEachArray(Consumer<byte[]> action) {
    byte[] last = elements.bytes();
    if (last.length > SMALL) {
      action.accept(last);
    }
    for (Attribute attribute : attributes) {
      if (attribute != null && attribute.bytes().length > SMALL && attribute.bytes() != last) {
        last = attribute.bytes();
        action.accept(last);
      }
    }
  }

  Attribute attribute(int position) {
    return Objects.requireNonNull(attributes[position]);
  }

  /** Whether the edge that starts at a vertex is drawn when polygons are not filled. */
  boolean startsEdge(int vertex) {
    Attribute flags = attributes[attributes.length - 1];
    return flags == null || flags.read(0, vertex) != 0;
  }
}
