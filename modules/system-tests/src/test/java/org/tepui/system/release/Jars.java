package org.tepui.system.release;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars that Maven has given these tests, among them the ones that it has just built. */
final class Jars {
  private Jars() {}

  /** Those whose artifact's name fits a pattern, but for jars of native libraries. */
  static List<Path> named(String pattern) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(jar -> isOf(pattern, jar))
        .toList();
  }

  static boolean isOf(String pattern, Path jar) {
    return jar.getFileName().toString().matches("(" + pattern + ")-\\d(?!.*-natives-).*\\.jar");
  }

  /** The jars that fit a pattern, as a search path. */
  static String path(String pattern) {
    return named(pattern).stream()
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
