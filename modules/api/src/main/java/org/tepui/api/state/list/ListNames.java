package org.tepui.api.state.list;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tepui.api.spi.Lengths;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;

/** The arrays of names that {@code glCallLists} takes. */
final class ListNames {
  private static final Choices<Integer> TYPES =
      Choices.of(
          GL_BYTE,
          GL_UNSIGNED_BYTE,
          GL_SHORT,
          GL_UNSIGNED_SHORT,
          GL_INT,
          GL_UNSIGNED_INT,
          GL_FLOAT,
          GL_2_BYTES,
          GL_3_BYTES,
          GL_4_BYTES);

  private ListNames() {}

  /** The offsets from the list base. */
  static int[] decode(Profile profile, int n, int type, Pointer lists) {
    Checks.notNegative("n", n);
    int size = Lengths.typeBytes(TYPES.decode(profile, "type", type));
    Checks.holds("lists", lists, (long) n * size);
    byte[] bytes = Checks.allocate((long) n * size);
    lists.get(0, bytes, 0, bytes.length);
    ByteBuffer in =
        ByteBuffer.wrap(bytes)
            .order(type >= GL_2_BYTES ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int[] offsets = new int[n];
    for (int i = 0; i < n; i++) {
      offsets[i] =
          switch (type) {
            case GL_BYTE -> in.get();
            case GL_UNSIGNED_BYTE -> in.get() & 0xFF;
            case GL_SHORT -> in.getShort();
            case GL_UNSIGNED_SHORT, GL_2_BYTES -> in.getShort() & 0xFFFF;
            case GL_3_BYTES -> (in.getShort() & 0xFFFF) << 8 | (in.get() & 0xFF);
            case GL_FLOAT -> (int) in.getFloat();
            default -> in.getInt();
          };
    }
    return offsets;
  }
}
