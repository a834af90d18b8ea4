package org.tepui.gltest.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.tepui.generator.table.Table;

/** The files that drive the comparison. */
final class Resources {
  static final Table TABLE = table();

  private Resources() {}

  static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Table table() {
    try {
      return Table.read(Path.of("../../src/table"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
