package org.tepui.gltest.glsl.random;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A type of GLSL.
 *
 * @param parts its components, columns, fields or elements; the fields are named f0, f1 and so on
 */
record Type(String name, Kind kind, List<Type> parts) {
  enum Kind {
    SCALAR,
    VECTOR,
    MATRIX,
    STRUCT,
    ARRAY
  }

  static final Type FLOAT = named("float");
  static final Type INT = named("int");
  static final Type BOOL = named("bool");

  /** The common ones come more than once. */
  static final List<Type> BASIC =
      Stream.of(
              ("float float float vec2 vec2 vec3 vec3 vec4 int int int ivec2 ivec3 ivec4"
                      + " bool bool bvec2 bvec3 bvec4 mat2 mat2 mat3 mat4")
                  .split(" ", -1))
          .map(Type::named)
          .toList();

  static Type named(String name) {
    int size = Character.digit(name.charAt(name.length() - 1), 10);
    if (size < 0) {
      return new Type(name, Kind.SCALAR, List.of());
    }
    String part =
        switch (name.charAt(0)) {
          case 'm' -> "vec" + size;
          case 'i' -> "int";
          case 'b' -> "bool";
          default -> "float";
        };
    Kind kind = name.startsWith("mat") ? Kind.MATRIX : Kind.VECTOR;
    return new Type(name, kind, Collections.nCopies(size, named(part)));
  }

  Type times(int length) {
    return new Type(name + "[" + length + "]", Kind.ARRAY, Collections.nCopies(length, this));
  }

  int size() {
    return parts.size();
  }

  Type part(int index) {
    return parts.get(index);
  }

  boolean isNumeric() {
    return kind != Kind.STRUCT && kind != Kind.ARRAY && !scalar().equals(BOOL);
  }

  Type scalar() {
    return kind == Kind.SCALAR ? this : part(0).scalar();
  }

  /** Whether selecting and indexing can give that type. To be written, no component may repeat. */
  boolean reaches(Type wanted, boolean written) {
    if (kind == Kind.VECTOR && wanted.kind == Kind.VECTOR) {
      return scalar().equals(wanted.scalar()) && (!written || size() >= wanted.size());
    }
    return equals(wanted)
        || parts.stream().distinct().anyMatch(part -> part.reaches(wanted, written));
  }

  String declare(String variable) {
    return kind == Kind.ARRAY
        ? part(0).name + " " + variable + "[" + size() + "]"
        : name + " " + variable;
  }
}
