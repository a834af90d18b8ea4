package org.tepui.gltest.random;

import static org.tepui.GL.*;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToIntFunction;
import org.tepui.api.spi.Pointer;
import org.tepui.generator.table.Parameter;

/** Turns the words of calls into arguments, with far more memory than any call needs. */
final class Arguments {
  /** Of a typed buffer, a vertex array, and the part of an image that is filled or compared. */
  static final int BYTES = 1 << 14;

  /** Holds an image of 24 wide pixels a side under any pixel store up to 24. */
  private static final int IMAGE_BYTES = 1 << 20;

  /** What results hold before the call. Every type reads it as an ordinary number. */
  private static final byte UNWRITTEN = 0x3E;

  private final ByteBuffer image = ByteBuffer.allocate(IMAGE_BYTES);

  /** The system's GL knows these only by address. */
  private final List<ByteBuffer> kept = new ArrayList<>();

  private final ToIntFunction<String> locations;
  private final DoubleSupplier nudges;

  /**
   * Makes the arguments of one side.
   *
   * @param locations of the uniforms of the program in use
   * @param nudges relative changes to the numbers that have three decimals
   */
  Arguments(ToIntFunction<String> locations, DoubleSupplier nudges) {
    this.locations = locations;
    this.nudges = nudges;
  }

  Object[] of(Call call) {
    Object[] arguments = new Object[call.words().size()];
    Arrays.setAll(
        arguments, i -> argument(call, call.function().parameters().get(i), call.words().get(i)));
    return arguments;
  }

  private Object argument(Call call, Parameter parameter, String word) {
    String type = parameter.baseType();
    return switch (parameter.javaType()) {
      case "boolean" -> number(word, type) != 0;
      case "byte" -> (byte) Math.round(number(word, type));
      case "short" -> (short) Math.round(number(word, type));
      case "int" -> (int) Math.round(number(word, type));
      case "long" -> Math.round(number(word, type));
      case "float" -> (float) number(word, type);
      case "double" -> number(word, type);
      case "String" -> text(word);
      case "String[]" -> new String[] {text(word)};
      case "Pointer" -> pointer(call, parameter, word);
      case "Pointer[]" -> pointers(call, parameter, word);
      default -> word.equals("[null]") ? null : typed(parameter, memory(parameter, word, type));
    };
  }

  private Pointer[] pointers(Call call, Parameter parameter, String word) {
    Pointer[] pointers = new Pointer[Hazards.MOST_ELEMENTS];
    Arrays.fill(pointers, parameter.isOutput() ? null : pointer(call, parameter, word));
    return pointers;
  }

  private Pointer pointer(Call call, Parameter parameter, String word) {
    if (word.equals("null") || word.startsWith("+")) {
      return Pointer.at(word.equals("null") ? 0 : Long.parseLong(word));
    }
    ByteBuffer memory = memory(parameter, word, elementType(call));
    return Pointer.to(parameter.length().equals("kept") ? memory : image.put(0, memory, 0, BYTES));
  }

  /** A list is repeated to fill the memory. */
  private ByteBuffer memory(Parameter parameter, String word, String type) {
    boolean keeps = parameter.length().equals("kept");
    ByteBuffer memory = keeps ? ByteBuffer.allocateDirect(BYTES) : ByteBuffer.allocate(BYTES);
    memory.order(ByteOrder.LITTLE_ENDIAN);
    if (keeps) {
      kept.add(memory);
    }
    if (parameter.isOutput()) {
      memory.put(UNWRITTEN);
    } else if (word.startsWith("#")) {
      noise(memory, new Random(Long.parseLong(word.substring(1))), type);
    } else {
      Call.elements(word).forEach(element -> put(memory, number(element, type), type));
    }
    for (int filled = memory.position(); filled < BYTES; filled *= 2) {
      memory.put(filled, memory, 0, Math.min(filled, BYTES - filled));
    }
    return memory.clear();
  }

  /** Floats lie between 1/8 and 2, and are the same with their bytes swapped. */
  private static void noise(ByteBuffer memory, Random random, String type) {
    for (int i = 0; i < 509; i++) {
      int bits = random.nextInt();
      int end = 0x3E + (bits >>> 31);
      int half = (end << 8) | (bits & 0xFF);
      memory.putInt(
          type.equals("GLfloat") ? (half << 16) | Integer.reverseBytes(half << 16) : bits);
    }
  }

  private static void put(ByteBuffer memory, double value, String type) {
    switch (type) {
      case "GLfloat" -> memory.putFloat((float) value);
      case "GLdouble" -> memory.putDouble(value);
      case "GLbyte", "GLubyte", "GLboolean" -> memory.put((byte) Math.round(value));
      case "GLshort", "GLushort" -> memory.putShort((short) Math.round(value));
      default -> memory.putInt((int) Math.round(value));
    }
  }

  private static Buffer typed(Parameter parameter, ByteBuffer memory) {
    return switch (parameter.primitive()) {
      case "short" -> memory.asShortBuffer();
      case "int" -> memory.asIntBuffer();
      case "float" -> memory.asFloatBuffer();
      case "double" -> memory.asDoubleBuffer();
      default -> memory;
    };
  }

  /** The C type of what a {@code void*} points to. */
  private static String elementType(Call call) {
    if (call.is(".*(usv|uiv)")) {
      return call.name().endsWith("usv") ? "GLushort" : "GLuint";
    } else if (call.is("glEdgeFlag.*|.*Bitmap|.*Stipple|glCompressed.*")) {
      return "GLubyte";
    } else if (call.word("type").isEmpty()) {
      return call.word("target").equals("ELEMENT_ARRAY_BUFFER") ? "GLushort" : "GLfloat";
    }
    return switch (Call.integer(call.word("type"))) {
      case GL_BYTE -> "GLbyte";
      case GL_SHORT -> "GLshort";
      case GL_UNSIGNED_SHORT -> "GLushort";
      case GL_INT, GL_FIXED -> "GLint";
      case GL_UNSIGNED_INT -> "GLuint";
      case GL_FLOAT -> "GLfloat";
      case GL_DOUBLE -> "GLdouble";
      default -> "GLubyte";
    };
  }

  private double number(String word, String type) {
    if (word.contains("@")) {
      return locations.applyAsInt(text(word).substring(1));
    } else if (word.endsWith("%")) {
      return fraction(number(word.substring(0, word.length() - 1), type), type);
    } else if (word.indexOf('.') < 0) {
      return Call.integer(word);
    }
    double value = Double.parseDouble(word);
    boolean nudged = word.length() - word.indexOf('.') > 3;
    return nudged ? value + nudges.getAsDouble() * Math.max(1, Math.abs(value)) : value;
  }

  private static double fraction(double value, String type) {
    long one =
        switch (type) {
          case "GLbyte" -> 0x7F;
          case "GLubyte" -> 0xFF;
          case "GLshort" -> 0x7FFF;
          case "GLushort" -> 0xFFFF;
          case "GLint" -> 0x7FFFFFFF;
          case "GLuint" -> 0xFFFFFFFFL;
          default -> 1;
        };
    return one == 1 ? value : one * Math.max(type.startsWith("GLu") ? 0 : -1, Math.min(value, 1));
  }

  private static String text(String word) {
    return word.replace("\"", "").replace("\\n", "\n");
  }
}
