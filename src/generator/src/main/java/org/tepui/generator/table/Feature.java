package org.tepui.generator.table;

/** A version, such as {@code 1.5} or {@code ES2.0}, or an extension without its {@code GL_}. */
public record Feature(String name, Availability availability) {
  public boolean isExtension() {
    return name.contains("_");
  }
}
