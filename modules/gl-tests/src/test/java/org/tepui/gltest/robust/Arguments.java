package org.tepui.gltest.robust;

import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Random;
import org.tepui.DebugCallback;
import org.tepui.GL;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Table;

/** Makes up arguments for the methods of {@link GL}: mostly plausible, often extreme. */
final class Arguments {
  private static final int[] SMALL = {0, 0, 1, 1, 1, 2, 2, 3, 4, 4, 8, 16};
  private static final int[] WILD = {
    -1,
    -2,
    -16,
    5,
    7,
    31,
    33,
    65,
    255,
    257,
    8192,
    8193,
    65_535,
    65_537,
    1 << 24,
    1 << 29,
    1 << 30,
    Integer.MAX_VALUE - 1,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    Integer.MIN_VALUE + 1
  };
  private static final long[] WILD_LONGS = {
    1L << 31, 1L << 32, (1L << 32) + 4, Long.MAX_VALUE - 3, Long.MAX_VALUE, Long.MIN_VALUE
  };
  private static final double[] WILD_REALS = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MAX_VALUE,
    Float.MAX_VALUE,
    -Float.MAX_VALUE,
    Float.MIN_VALUE,
    -0.0,
    1e-20,
    1e4,
    -1e4,
    3e9,
    -3e9,
    1e20
  };
  private static final String[] STRINGS = {
    null,
    "",
    "place",
    "tint",
    "image",
    "weights[1]",
    "weights[99999999999]",
    "]",
    "gl_Vertex",
    "\0",
    "\u00e9\ud800",
    "x".repeat(5000),
    "void main() {}",
    Drawing.VERTEX,
    Situation.FRAGMENT
  };

  private final Random random;
  private final int[] constants;

  Arguments(Random random, Table table) {
    this.random = random;
    constants = table.constants().stream().mapToInt(Constant::value).distinct().toArray();
  }

  /** A value of a Java type for a parameter. */
  Object of(Class<?> type, Parameter parameter, boolean wild) {
    if (type == int.class) {
      boolean named =
          parameter.cType().equals("GLenum") || parameter.name().matches("param|internalformat");
      if (parameter.cType().equals("GLbitfield") && !wild) {
        return random.nextBoolean() ? 1 << random.nextInt(20) : random.nextInt(64);
      }
      return named && random.nextInt(6) > 0 ? constant() : integer(wild);
    } else if (type == long.class) {
      return offset(wild);
    } else if (type == float.class) {
      return (float) real(wild);
    } else if (type == double.class) {
      return real(wild);
    } else if (type == short.class) {
      return (short) integer(wild);
    } else if (type == byte.class) {
      return (byte) integer(wild);
    } else if (type == boolean.class) {
      return random.nextBoolean();
    } else if (type == String.class) {
      return STRINGS[random.nextInt(STRINGS.length)];
    } else if (type == DebugCallback.class || (wild && random.nextInt(6) == 0)) {
      return null;
    }
    return memory(type, parameter, wild);
  }

  double real(boolean wild) {
    if (wild) {
      return WILD_REALS[random.nextInt(WILD_REALS.length)];
    }
    return random.nextBoolean() ? integer(false) : random.nextDouble(-1, 1);
  }

  private int constant() {
    return constants[random.nextInt(constants.length)];
  }

  private int integer(boolean wild) {
    int[] choices = wild ? WILD : SMALL;
    return choices[random.nextInt(choices.length)];
  }

  private long offset(boolean wild) {
    return wild && random.nextBoolean()
        ? WILD_LONGS[random.nextInt(WILD_LONGS.length)]
        : integer(wild);
  }

  private Object memory(Class<?> type, Parameter parameter, boolean wild) {
    boolean odd = wild && random.nextBoolean();
    int length = odd ? random.nextInt(5) : 64;
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), length);
      for (int i = 0; i < length; i++) {
        Array.set(array, i, of(type.getComponentType(), parameter, wild && random.nextBoolean()));
      }
      return array;
    }
    Class<?> kind = type;
    if (type == Buffer.class) {
      List<Class<?>> kinds =
          List.of(ByteBuffer.class, ShortBuffer.class, IntBuffer.class, FloatBuffer.class);
      kind = kinds.get(random.nextInt(kinds.size()));
      length = odd ? length : 1024;
    }
    ByteBuffer bytes = ByteBuffer.allocate(8 * length + 8).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      boolean wildValue = wild && random.nextBoolean();
      if (kind == DoubleBuffer.class) {
        bytes.putDouble(real(wildValue));
      } else if (kind == FloatBuffer.class) {
        bytes.putFloat((float) real(wildValue));
      } else {
        bytes.putInt(integer(wildValue));
      }
    }
    bytes = odd && random.nextBoolean() ? bytes.asReadOnlyBuffer() : bytes;
    Buffer buffer = view(bytes.clear().order(ByteOrder.LITTLE_ENDIAN), kind);
    int start = random.nextInt(2);
    return buffer.position(start).limit(start + length);
  }

  private static Buffer view(ByteBuffer bytes, Class<?> kind) {
    if (kind == ShortBuffer.class) {
      return bytes.asShortBuffer();
    } else if (kind == IntBuffer.class) {
      return bytes.asIntBuffer();
    } else if (kind == FloatBuffer.class) {
      return bytes.asFloatBuffer();
    }
    return kind == DoubleBuffer.class ? bytes.asDoubleBuffer() : bytes;
  }
}
