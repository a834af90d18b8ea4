package org.tepui.api.state.vertex;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.VertexArray;
import org.tepui.api.pipe.VertexArray.Component;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.buffer.BufferObject;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;

/**
 * Where the values of one vertex array are, and how they are laid out.
 *
 * @param stride as it was given: 0 stands for tight packing
 * @param buffer the buffer object that the pointer is an offset into, or null for client memory
 */
record ArrayPointer(
    int size,
    Component component,
    boolean normalized,
    int stride,
    Pointer pointer,
    @Nullable BufferObject buffer) {

  /**
   * An offset that is outside every buffer, yet to which a vertex's place adds without overflow.
   */
  private static final long FAR = 1L << 31;

  static ArrayPointer initial(int size, Component component) {
    return new ArrayPointer(size, component, false, 0, Pointer.NULL, null);
  }

  /** After its buffer is deleted. The offset must not then be taken for an address. */
  ArrayPointer detached() {
    return new ArrayPointer(
        size, component, normalized, stride, Pointer.at(pointer.offset()), null);
  }

  int type() {
    return VertexArrays.TYPES.encode(component);
  }

  int bufferName() {
    return buffer == null ? 0 : buffer.name();
  }

  /** How many vertices there are up to the end of the memory. */
  long vertices() {
    long bytes = buffer == null ? pointer.reach() : buffer.size() - offset();
    return bytes < elementBytes() ? 0 : (bytes - elementBytes()) / step() + 1;
  }

  /** The array in its buffer object. */
  VertexArray in(BufferObject object) {
    return array(object.store(), offset());
  }

  /**
   * The array with a copy of the vertices from {@code low} to {@code high}, as far as they exist.
   */
  VertexArray copy(long low, long high, @Nullable Scratch scratch) {
    long start = low * step();
    long length = (high - low) * step() + elementBytes();
    // A copy that falls short must end where the memory does, so it cannot use the scratch.
    if (scratch == null || length > Scratch.MAX_BYTES || length > pointer.reach() - start) {
      return array(Buffer.of(read(start, length)), -start);
    }
    Buffer room = scratch.room((int) length);
    pointer.get(start, room.edit(), 0, (int) length);
    return array(room, -start);
  }

  /** The four components of one vertex, as the renderer would fetch them. */
  float[] element(int index) {
    float[] values = {0, 0, 0, 1};
    ByteBuffer bytes =
        ByteBuffer.wrap(read((long) index * step(), elementBytes())).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < size && bytes.capacity() == elementBytes(); i++) {
      values[i] = (float) next(bytes);
    }
    return values;
  }

  private double next(ByteBuffer bytes) {
    return switch (component) {
      case BYTE -> signed(bytes.get(), 0xFF);
      case UNSIGNED_BYTE -> unsigned(bytes.get(), 0xFF);
      case SHORT -> signed(bytes.getShort(), 0xFFFF);
      case UNSIGNED_SHORT -> unsigned(bytes.getShort(), 0xFFFF);
      case INT -> signed(bytes.getInt(), 0xFFFFFFFFL);
      case UNSIGNED_INT -> unsigned(bytes.getInt(), 0xFFFFFFFFL);
      case FIXED -> bytes.getInt() / 65536.0;
      case FLOAT -> bytes.getFloat();
      case DOUBLE -> bytes.getDouble();
    };
  }

  private double signed(int value, long allOnes) {
    return normalized ? (2.0 * value + 1) / allOnes : value;
  }

  private double unsigned(int value, long allOnes) {
    return (double) (value & allOnes) / (normalized ? allOnes : 1);
  }

  /** Those bytes of a range that exist. */
  private byte[] read(long start, long length) {
    if (buffer == null && !pointer.hasMemory()) {
      throw GlError.invalidOperation(
          "an enabled vertex array has neither memory nor a buffer object");
    }
    Pointer memory = buffer == null ? pointer : Pointer.to(buffer.store().bytes());
    long at = buffer == null ? start : start + offset();
    long available = at < 0 ? 0 : Math.max(0, Math.min(length, memory.reach() - at));
    byte[] bytes = Checks.allocate(available);
    if (available > 0) {
      memory.get(at, bytes, 0, bytes.length);
    }
    return bytes;
  }

  private VertexArray array(Buffer store, long offset) {
    var scaling = normalized ? VertexArray.Scaling.NORMALIZED : VertexArray.Scaling.NONE;
    return new VertexArray(store, offset, step(), component, size, scaling);
  }

  private long offset() {
    return Math.max(-FAR, Math.min(pointer.offset(), FAR));
  }

  private int elementBytes() {
    return size * component.bytes();
  }

  private int step() {
    return stride == 0 ? elementBytes() : stride;
  }
}
