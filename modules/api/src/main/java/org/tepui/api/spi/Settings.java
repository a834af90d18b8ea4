package org.tepui.api.spi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;

/**
 * The {@code tepui.*} settings. Each comes from an override, else the system property, else the
 * environment variable ({@code TEPUI_BACKEND} for {@code tepui.backend}), else its default.
 *
 * @param out the folder for comparison output
 * @param version the cap on desktop OpenGL, as ten times major plus minor
 * @param capture the file to record calls into, if any
 */
public record Settings(
    String backend,
    String out,
    int threads,
    Device.Simd simd,
    int version,
    Debug debug,
    boolean lenientGlsl,
    @Nullable String capture) {
  private static final List<String> NAMES =
      List.of(
          "tepui.backend",
          "tepui.out",
          "tepui.threads",
          "tepui.simd",
          "tepui.version",
          "tepui.debug",
          "tepui.glsl",
          "tepui.capture");

  private static final String[] VERSIONS = {"2.1", "2.0", "1.5", "1.4", "1.3", "1.2", "1.1"};

  /** More threads would only take memory. Pixels do not depend on the number. */
  private static final int MAX_THREADS = 256;

  /** What becomes of a GL error besides its flag. */
  public enum Debug {
    OFF,
    LOG,
    THROW
  }

  /** The settings of this process. A bad value throws {@link IllegalArgumentException}. */
  public static Settings load() {
    return load(Map.of());
  }

  /** The settings of this process, overridden by properties such as {@code tepui.threads}. */
  public static Settings load(Map<String, String> overrides) {
    for (String name : overrides.keySet()) {
      if (!NAMES.contains(name)) {
        throw new IllegalArgumentException(name + " is no property; expected " + anyOf(NAMES));
      }
    }
    String version = Given.of(overrides, "tepui.version").oneOf(VERSIONS);
    return new Settings(
        Given.of(overrides, "tepui.backend").oneOf("swrast", "jogl", "compare", "auto"),
        Objects.requireNonNullElse(Given.of(overrides, "tepui.out").value, "tepui-out"),
        threads(Given.of(overrides, "tepui.threads")),
        Device.Simd.valueOf(upper(Given.of(overrides, "tepui.simd").oneOf("auto", "off", "on"))),
        Integer.parseInt(version.replace(".", "")),
        Debug.valueOf(upper(Given.of(overrides, "tepui.debug").oneOf("off", "log", "throw"))),
        Given.of(overrides, "tepui.glsl").oneOf("strict", "lenient").equals("lenient"),
        Given.of(overrides, "tepui.capture").value);
  }

  /** The highest profile of an API that Tepui's own state tracker offers under these settings. */
  public Profile highest(boolean es) {
    return es ? Profile.ES_2_0 : new Profile(false, version);
  }

  private static int threads(Given given) {
    int threads;
    try {
      threads =
          given.value == null
              ? Runtime.getRuntime().availableProcessors()
              : Integer.parseInt(given.value);
    } catch (NumberFormatException e) {
      threads = 0;
    }
    if (threads < 1) {
      throw given.mistake("a whole number from 1");
    }
    return Math.min(threads, MAX_THREADS);
  }

  /**
   * What was given for a setting, without the spaces around it.
   *
   * @param source the property or the environment variable that it came from
   * @param value null if it is absent or blank
   */
  private record Given(String source, @Nullable String value) {
    static Given of(Map<String, String> overrides, String name) {
      String property = overrides.getOrDefault(name, System.getProperty(name));
      String source = property != null ? name : upper(name).replace('.', '_');
      String value = property != null ? property : System.getenv(source);
      return new Given(source, value == null || value.isBlank() ? null : value.strip());
    }

    /** The good value that it is, in any case. The first is the default. */
    String oneOf(String... good) {
      for (String choice : good) {
        if (value == null || choice.equalsIgnoreCase(value)) {
          return choice;
        }
      }
      throw mistake(anyOf(List.of(good)));
    }

    IllegalArgumentException mistake(String expected) {
      return new IllegalArgumentException(source + " is \"" + value + "\"; expected " + expected);
    }
  }

  private static String anyOf(List<String> values) {
    int last = values.size() - 1;
    return String.join(", ", values.subList(0, last)) + " or " + values.get(last);
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
