package org.tepui.gltest.random;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.format.PixelType;

/** Reads what a call gave as numbers. */
final class Results {
  /** How many elements of a typed result are compared, written or not. */
  private static final int LENGTH = 64;

  /** State is kept in single precision, after sums that may be done in any order. */
  private static final Numbers.Tolerance FLOATS =
      (index, value) -> 1e-4 * Math.max(1, Math.abs(value));

  /** Integers beyond all constants stand for fractions, which a float holds to 24 bits. */
  private static final Numbers.Tolerance INTEGERS =
      (index, value) -> Math.abs(value) < 1 << 16 ? 0 : 1 << 10;

  private static final Numbers.Tolerance EXACT = (index, value) -> 0;

  private Results() {}

  static List<Numbers> of(Call call, Outcome outcome, Side side) {
    List<Numbers> all = new ArrayList<>();
    for (Object result : outcome.results()) {
      String name = all.isEmpty() ? "return" : "result" + all.size();
      all.add(result instanceof Pointer memory ? image(call, memory, side) : numbers(name, result));
    }
    return all;
  }

  private static Numbers numbers(String name, Object result) {
    if (result instanceof FloatBuffer floats) {
      return numbers(name, LENGTH, floats::get, FLOATS);
    } else if (result instanceof DoubleBuffer doubles) {
      return numbers(name, LENGTH, doubles::get, FLOATS);
    } else if (result instanceof IntBuffer ints) {
      return numbers(name, LENGTH, ints::get, INTEGERS);
    } else if (result instanceof ByteBuffer bytes) {
      // A mapped buffer is the only result that is direct, and its contents may be undefined.
      return bytes.isDirect()
          ? numbers(name, 1, i -> bytes.capacity(), EXACT)
          : numbers(name, LENGTH, bytes::get, EXACT);
    } else if (result instanceof Pointer[] pointers) {
      boolean memory = pointers[0] == null || pointers[0].hasMemory();
      return numbers(name, 1, i -> memory ? -1 : (double) pointers[0].offset(), EXACT);
    } else if (result instanceof Integer integer) {
      return numbers(name, 1, i -> integer, EXACT);
    } else if (result instanceof Boolean truth) {
      return numbers(name, 1, i -> truth ? 1 : 0, EXACT);
    }
    String text = String.valueOf(result);
    return numbers(name + " " + text, text.length(), text::charAt, EXACT);
  }

  private static Numbers numbers(
      String name, int count, IntToDoubleFunction value, Numbers.Tolerance tolerance) {
    return new Numbers(name, IntStream.range(0, count).mapToDouble(value).toArray(), tolerance);
  }

  /** Components may be a step of their own type apart, and two steps of the stored 8 bits. */
  private static Numbers image(Call call, Pointer memory, Side side) {
    byte[] bytes = new byte[memory.hasMemory() ? Arguments.BYTES : 0];
    memory.get(0, bytes, 0, bytes.length);
    PixelType type = pixelType(call);
    if (type == PixelType.BITMAP || call.word("format").equals("STENCIL_INDEX")) {
      return numbers("bytes", bytes.length, i -> bytes[i], EXACT);
    }
    boolean swapped = !call.word("type").isEmpty() && side.integer(GL_PACK_SWAP_BYTES) != 0;
    double[] components = new double[bytes.length / type.bytes() * Math.max(1, type.fields())];
    ByteOrder order = swapped ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    type.getComponents(ByteBuffer.wrap(bytes).order(order), components, components.length);
    return new Numbers(
        "components",
        components,
        (index, value) -> {
          double step = type.fields() == 0 ? 0 : 1.0 / type.greatest(index % type.fields());
          return Math.max(step, 2.0 / 255) * 1.01;
        });
  }

  private static PixelType pixelType(Call call) {
    if (call.name().startsWith("glGetPixelMap")) {
      return call.name().endsWith("fv")
          ? PixelType.FLOAT
          : call.name().endsWith("usv") ? PixelType.UNSIGNED_SHORT : PixelType.UNSIGNED_INT;
    }
    int constant = call.word("type").isEmpty() ? GL_BITMAP : Call.integer(call.word("type"));
    return Arrays.stream(PixelType.values())
        .filter(type -> type.constant() == constant)
        .findFirst()
        .orElse(PixelType.BITMAP);
  }
}
