package org.tepui.shader.glsl.language;

/** A place in the source, as {@code #line} has it. Lines and columns count from 1. */
public interface Position {
  int file();

  int line();

  int column();

  /** The form that editors and engines expect in a log: {@code 0:12(5)}. */
  default String where() {
    return file() + ":" + line() + "(" + column() + ")";
  }

  default GlslException error(String cause) {
    return new GlslException(where() + ": ", cause, false);
  }
}
