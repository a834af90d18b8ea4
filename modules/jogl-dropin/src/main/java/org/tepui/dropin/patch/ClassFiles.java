package org.tepui.dropin.patch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads class files, by internal name. */
final class ClassFiles {
  /** The class loader of Tepui. */
  static final ClassLoader TEPUI = ClassFiles.class.getClassLoader();

  private ClassFiles() {}

  static byte[] own(String name) {
    try (InputStream in = TEPUI.getResourceAsStream(name + ".class")) {
      if (in == null) {
        throw new IllegalStateException(name.replace('/', '.') + " is not on the class path");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
