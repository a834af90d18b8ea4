package org.tepui.capture.format;

/** How a value is stored. The codes are part of the format. */
public enum Type {
  BOOLEAN('Z', 0),
  BYTE('B', 0),
  SHORT('S', 0),
  INT('I', 0),
  LONG('J', 0),
  FLOAT('F', 0),
  DOUBLE('D', 0),
  BYTES('b', Byte.BYTES),
  SHORTS('s', Short.BYTES),
  INTS('i', Integer.BYTES),
  FLOATS('f', Float.BYTES),
  DOUBLES('d', Double.BYTES),
  TEXT('T', 0),
  TEXTS('t', 0),
  POINTER('P', 0),
  POINTERS('p', 0),

  /** Whether a callback was given. */
  CALLBACK('C', 0);

  final char code;

  /** For the types that are held as {@link Elements}; otherwise 0. */
  final int elementBytes;

  Type(char code, int elementBytes) {
    this.code = code;
    this.elementBytes = elementBytes;
  }
}
