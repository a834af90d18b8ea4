package org.tepui.capture.format;

/**
 * A parameter of a function, or its result.
 *
 * @param glType such as {@code GLenum}; of the elements, if it is an array
 * @param objectKind what the value names, as in the table, or empty
 */
public record Parameter(String name, Type type, Role role, String glType, String objectKind) {
  /** Which way the value travels. */
  public enum Role {
    INPUT,
    OUTPUT,
    RESULT
  }

  static Parameter parse(String text) {
    String[] parts = text.split(":", -1);
    return new Parameter(
        parts[0], Type.valueOf(parts[1]), Role.valueOf(parts[2]), parts[3], parts[4]);
  }
}
