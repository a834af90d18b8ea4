package org.tepui.api.state.vertex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.VertexArray.Component;
import org.tepui.api.state.buffer.BufferObject;
import org.tepui.api.state.buffer.Buffers;
import org.tepui.api.state.current.Attributes;

/**
 * A vertex array object. Its arrays are numbered as their attributes, except that the position has
 * two: the conventional array {@link #VERTEX}, and generic array 0, which overrides it.
 */
final class ArrayObject {
  static final int VERTEX = Attributes.MATERIAL;

  private final int name;
  private final ArrayPointer[] pointers = new ArrayPointer[VERTEX + 1];
  private long enabled;

  /** Its element buffer while it is not bound; while it is, the binding point has that. */
  @Nullable BufferObject elements;

  ArrayObject(int name) {
    this.name = name;
    Arrays.fill(pointers, ArrayPointer.initial(4, Component.FLOAT));
    pointers[Attributes.NORMAL] = ArrayPointer.initial(3, Component.FLOAT);
    pointers[Attributes.SECONDARY_COLOR] = ArrayPointer.initial(3, Component.FLOAT);
    pointers[Attributes.FOG_COORD] = ArrayPointer.initial(1, Component.FLOAT);
    pointers[Attributes.COLOR_INDEX] = ArrayPointer.initial(1, Component.FLOAT);
    pointers[Attributes.EDGE_FLAG] = ArrayPointer.initial(1, Component.UNSIGNED_BYTE);
  }

  int name() {
    return name;
  }

  ArrayPointer pointer(int array) {
    return pointers[array];
  }

  void setPointer(int array, ArrayPointer pointer) {
    pointers[array] = pointer;
  }

  boolean isEnabled(int array) {
    return Attributes.contains(enabled, array);
  }

  void setEnabled(int array, boolean on) {
    enabled = on ? enabled | 1L << array : enabled & ~(1L << array);
  }

  /** The attributes that have an enabled array. */
  long supplied() {
    return (enabled & ~(1L << VERTEX)) | (isEnabled(VERTEX) ? 1L << Attributes.POSITION : 0);
  }

  /** The array of an attribute that is supplied. */
  ArrayPointer source(int attribute) {
    return pointers[isEnabled(attribute) ? attribute : VERTEX];
  }

  /** How many vertices the longest of the enabled arrays has. */
  long longest() {
    long most = 0;
    for (long left = supplied(); left != 0; left &= left - 1) {
      most = Math.max(most, source(Long.numberOfTrailingZeros(left)).vertices());
    }
    return most;
  }

  /** Takes the state of an object, perhaps itself, without the buffers that have been deleted. */
  void assign(ArrayObject from, Buffers buffers) {
    enabled = from.enabled;
    for (int array = 0; array < pointers.length; array++) {
      ArrayPointer pointer = from.pointers[array];
      BufferObject buffer = pointer.buffer();
      boolean deleted = buffer != null && buffers.ifAlive(buffer) == null;
      pointers[array] = deleted ? pointer.detached() : pointer;
    }
  }

  void detach(BufferObject deleted) {
    for (int array = 0; array < pointers.length; array++) {
      if (deleted.equals(pointers[array].buffer())) {
        pointers[array] = pointers[array].detached();
      }
    }
  }
}
