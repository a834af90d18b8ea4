package org.tepui.generator.table;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A parameter or a result. The head of {@code functions.txt} explains the parts.
 *
 * @param cType such as {@code const GLfloat*}
 * @param length of what a pointer points to; empty for scalars and zero-terminated strings
 * @param objectKind the kind of object that the value names, or empty
 */
public record Parameter(
    String cType, boolean nullable, String name, String length, String objectKind) {
  private static final Pattern SYNTAX =
      Pattern.compile("((?:const )?[\\w*]+)(\\??) (\\w+)(?:\\[(.+)])?(?:@(\\w+))?");

  static Parameter parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("not a parameter: " + text);
    }
    return new Parameter(
        parts.group(1),
        !parts.group(2).isEmpty(),
        parts.group(3),
        Objects.requireNonNullElse(parts.group(4), ""),
        Objects.requireNonNullElse(parts.group(5), ""));
  }

  public boolean isPointer() {
    return cType.endsWith("*");
  }

  /** Whether GL writes through it. */
  public boolean isOutput() {
    return isPointer() && !cType.startsWith("const ");
  }

  /** Whether it is an NIO buffer in Java. */
  public boolean isBuffer() {
    return javaType().endsWith("Buffer");
  }

  /** Whether {@link #length} is a Java expression. */
  public boolean hasComputedLength() {
    return !Set.of("", "kept", "varies").contains(length) && imageLayout().isEmpty();
  }

  /** For an image, its width, height, depth, format and type as expressions; otherwise empty. */
  public List<String> imageLayout() {
    return length.startsWith("image(")
        ? List.of(length.substring("image(".length(), length.length() - 1).split(",", -1))
        : List.of();
  }

  /** Its declaration with the given type, annotated if it may be null. */
  public String declaration(String type) {
    String annotated =
        type.endsWith("[]") ? type.replace("[]", " @Nullable []") : "@Nullable " + type;
    return (nullable ? annotated : type) + " " + name;
  }

  /** The C type without {@code const} and stars. */
  public String baseType() {
    return cType.replace("const ", "").replace("*", "");
  }

  /** The Java type of a scalar, or of the elements of a buffer. */
  public String primitive() {
    return switch (baseType()) {
      case "void" -> "void";
      case "GLboolean" -> isPointer() ? "byte" : "boolean";
      case "GLbyte", "GLubyte", "GLchar" -> "byte";
      case "GLshort", "GLushort" -> "short";
      case "GLint", "GLuint", "GLenum", "GLsizei", "GLbitfield" -> "int";
      case "GLintptr", "GLsizeiptr" -> "long";
      case "GLfloat", "GLclampf" -> "float";
      case "GLdouble", "GLclampd" -> "double";
      default -> throw new IllegalArgumentException("no Java primitive for " + cType);
    };
  }

  /** The type in {@code EntryPoints}. */
  public String javaType() {
    return switch (cType) {
      case "void*", "const void*" -> "Pointer";
      case "void**", "const void**" -> "Pointer[]";
      case "const GLchar*" -> "String";
      case "const GLchar**" -> "String[]";
      case "GLDEBUGPROC" -> "DebugCallback";
      default ->
          isPointer()
              ? Character.toUpperCase(primitive().charAt(0)) + primitive().substring(1) + "Buffer"
              : primitive();
    };
  }
}
