package org.tepui.junit;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The extension's settings. Each is a configuration parameter of JUnit, which a system property is
 * too, or else an environment variable.
 *
 * @param pictures {@code tepui.screenshots}: the folder of stored pictures
 * @param output {@code tepui.out}: the folder for what failures write
 * @param accept {@code tepui.accept}: whether to store new and changed pictures
 */
record Options(Path pictures, Path output, boolean accept) {
  static Options of(ExtensionContext test) {
    Path build =
        buildFolder(classPathEntry(test.getRequiredTestClass()), Path.of("").toAbsolutePath());
    String accept = value(test, "tepui.accept").orElse("false");
    if (!accept.matches("(?i)true|false")) {
      throw new ExtensionConfigurationException(
          "tepui.accept is \"" + accept + "\"; expected false or true");
    }
    return new Options(
        build.resolveSibling(value(test, "tepui.screenshots").orElse("src/test/screenshots")),
        value(test, "tepui.out").map(build::resolveSibling).orElse(build.resolve("screenshots")),
        Boolean.parseBoolean(accept));
  }

  /**
   * Maven's {@code target} or Gradle's {@code build}, in the module that the tests belong to. Their
   * classes tell best: the working directory may be that of a whole build.
   */
  static Path buildFolder(Path classes, Path workingDirectory) {
    if (classes.endsWith("target/test-classes")) {
      return ancestor(classes, 1);
    }
    // Such as build/classes/kotlin/integrationTest.
    if (ancestor(classes, 2).endsWith("build/classes")) {
      return ancestor(classes, 3);
    }
    boolean gradle =
        Stream.of("build.gradle", "build.gradle.kts")
            .map(workingDirectory::resolve)
            .anyMatch(Files::exists);
    return workingDirectory.resolve(gradle ? "build" : "target");
  }

  private static Path ancestor(Path path, int levels) {
    return path.resolve("../".repeat(levels)).normalize();
  }

  /** Empty unless the class comes from a file. */
  private static Path classPathEntry(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source != null
              && source.getLocation() != null
              && source.getLocation().getProtocol().equals("file")
          ? Path.of(source.getLocation().toURI())
          : Path.of("");
    } catch (URISyntaxException e) {
      return Path.of("");
    }
  }

  private static Optional<String> value(ExtensionContext test, String name) {
    String variable = name.toUpperCase(Locale.ROOT).replace('.', '_');
    return test.getConfigurationParameter(name)
        .or(() -> Optional.ofNullable(System.getenv(variable)))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }
}
