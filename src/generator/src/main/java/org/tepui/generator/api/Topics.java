package org.tepui.generator.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tepui.generator.table.Function;

/**
 * Finds the state tracker's topics: the public classes with public methods named as GL functions.
 */
final class Topics {
  private static final Pattern METHOD =
      Pattern.compile("(?m)^  public [^=;(]*?\\b(gl[A-Z]\\w*)\\(");

  /** The suffix by which a function differs from the rest of its family, as in glLight(fv). */
  private static final Pattern TYPE_SUFFIX = Pattern.compile("(f|i|d|ui)v?(ARB)?$");

  /**
   * Where a function goes.
   *
   * @param topic a fully qualified class name
   * @param family the method serves a family, and takes its last argument wrapped
   */
  record Route(String topic, String method, boolean family) {
    String simpleName() {
      return topic.substring(topic.lastIndexOf('.') + 1);
    }
  }

  private final Map<String, String> topicOfMethod = new HashMap<>();

  /** Reads the sources under {@code org.tepui.api.state}. */
  Topics(Path sourceRoot) throws IOException {
    try (Stream<Path> files = Files.walk(sourceRoot.resolve("org/tepui/api/state"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        String topic =
            sourceRoot.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", ".");
        Matcher methods = METHOD.matcher(Files.readString(file));
        while (methods.find()) {
          String other = topicOfMethod.put(methods.group(1), topic);
          if (other != null) {
            throw new IllegalStateException(methods.group(1) + " is in " + other + " and " + topic);
          }
        }
      }
    }
  }

  /** Empty if no topic implements the function. */
  Optional<Route> route(Function function) {
    String family = TYPE_SUFFIX.matcher(function.name()).replaceFirst("");
    return route(function.name(), false)
        .or(() -> function.lowering() == null ? route(family, true) : Optional.empty());
  }

  private Optional<Route> route(String method, boolean family) {
    return Optional.ofNullable(topicOfMethod.get(method))
        .map(topic -> new Route(topic, method, family));
  }
}
