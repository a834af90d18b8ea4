package org.tepui.api.spi;

import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    String out = value(overrides, "tepui.out");
    String version =
        choice(overrides, "tepui.version", "2.1", "2.0", "1.5", "1.4", "1.3", "1.2", "1.1");
    return new Settings(
        choice(overrides, "tepui.backend", "swrast", "jogl", "compare", "auto"),
        out == null ? "tepui-out" : out,
        threads(value(overrides, "tepui.threads")),
        Device.Simd.valueOf(upper(choice(overrides, "tepui.simd", "auto", "off", "on"))),
        Integer.parseInt(version.replace(".", "")),
        Debug.valueOf(upper(choice(overrides, "tepui.debug", "off", "log", "throw"))),
        choice(overrides, "tepui.glsl", "strict", "lenient").equals("lenient"),
        value(overrides, "tepui.capture"));
  }

  /** The highest profile of an API that Tepui's own state tracker offers under these settings. */
  public Profile highest(boolean es) {
    return es ? Profile.ES_2_0 : new Profile(false, version);
  }

  private static int threads(@Nullable String value) {
    if (value == null) {
      return Runtime.getRuntime().availableProcessors();
    }
    int threads;
    try {
      threads = Integer.parseInt(value);
    } catch (NumberFormatException e) {
      threads = 0;
    }
    if (threads < 1) {
      throw bad("tepui.threads", value, "a whole number from 1");
    }
    return threads;
  }

  /** One of the good values, of which the first is the default. */
  private static String choice(Map<String, String> overrides, String name, String... good) {
    String value = value(overrides, name);
    if (value != null && !List.of(good).contains(value)) {
      throw bad(name, value, anyOf(List.of(good)));
    }
    return value == null ? good[0] : value;
  }

  private static @Nullable String value(Map<String, String> overrides, String name) {
    String value = overrides.getOrDefault(name, System.getProperty(name));
    if (value == null) {
      value = System.getenv(upper(name).replace('.', '_'));
    }
    return value == null || value.isBlank() ? null : value.strip();
  }

  private static IllegalArgumentException bad(String name, String value, String expected) {
    return new IllegalArgumentException(name + " is \"" + value + "\"; expected " + expected);
  }

  private static String anyOf(List<String> values) {
    int last = values.size() - 1;
    return String.join(", ", values.subList(0, last)) + " or " + values.get(last);
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
