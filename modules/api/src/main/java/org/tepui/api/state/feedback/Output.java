package org.tepui.api.state.feedback;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Registry;

/** The caller's array that a render mode fills. Values past its end are counted, then dropped. */
final class Output implements Supplier<Pointer> {
  private final Cell.Ints size;
  private @Nullable Buffer buffer;
  private boolean given;
  private boolean open;
  private long count;

  Output(Registry registry, int sizeName, int pointerName) {
    size = registry.group(0).ints(sizeName, 0);
    registry.pointer(pointerName, this);
  }

  /** Takes an array of ints or of floats. */
  void use(int newSize, @Nullable Buffer newBuffer) {
    if (open) {
      throw GlError.invalidOperation("the buffer is in use by the current render mode");
    }
    Checks.notNegative("size", newSize);
    Checks.holds("buffer", newBuffer, newSize);
    // A slice stays where it is, whatever the caller then does to position and limit.
    buffer = newBuffer == null ? null : newBuffer.slice();
    size.set(newSize);
    given = true;
  }

  @Override
  public Pointer get() {
    return Pointer.to(buffer);
  }

  boolean isGiven() {
    return given;
  }

  boolean isOpen() {
    return open;
  }

  void open() {
    open = true;
    count = 0;
  }

  /** Returns the number of values written, or -1 if they did not fit. */
  int close() {
    open = false;
    return count > size.get() ? -1 : (int) count;
  }

  /** Writes a name, a token or a coordinate, all of which a double holds exactly. */
  void put(double value) {
    if (count < size.get()) {
      if (buffer instanceof IntBuffer ints) {
        ints.put((int) count, (int) value);
      } else if (buffer instanceof FloatBuffer floats) {
        floats.put((int) count, (float) value);
      }
    }
    count++;
  }
}
