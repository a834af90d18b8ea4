package org.tepui.bridge;

import static org.tepui.GL.GL_EXTENSIONS;
import static org.tepui.GL.GL_RENDERER;
import static org.tepui.GL.GL_VERSION;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Profile;

/**
 * The desktop OpenGL of this machine.
 *
 * @param version ten times major plus minor
 */
record SystemGl(Driver driver, String renderer, int version, boolean hasFramebufferObjects) {
  /** Words in the names of renderers that run on the CPU. */
  private static final List<String> SOFTWARE =
      List.of(
          "llvmpipe",
          "softpipe",
          "swrast",
          "software",
          "swiftshader",
          "gdi generic",
          "basic render",
          "tepui");

  private static @Nullable SystemGl opened;
  private static @Nullable String failure;

  /** Why there is no system GL, as a clause. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    Unusable(String reason) {
      super(reason);
    }
  }

  /** Opens it at the first call, and remembers the outcome. */
  static synchronized SystemGl get() throws Unusable {
    if (failure != null) {
      throw new Unusable(failure);
    }
    try {
      if (opened == null) {
        opened = open();
      }
      return opened;
    } catch (Unusable e) {
      failure = e.getMessage();
      throw e;
    }
  }

  boolean isHardware() {
    return SOFTWARE.stream().noneMatch(renderer.toLowerCase(Locale.ROOT)::contains);
  }

  /** Fails unless it has all of a profile. */
  void require(Profile profile) throws Unusable {
    if (!profile.es() && version < profile.version()) {
      throw new Unusable(
          "%s offers only %s, not %s".formatted(renderer, new Profile(false, version), profile));
    }
  }

  private static SystemGl open() throws Unusable {
    String os = System.getProperty("os.name", "");
    String display = System.getenv("DISPLAY");
    boolean needsX = !os.startsWith("Windows") && !os.startsWith("Mac");
    if (needsX && (display == null || display.isBlank())) {
      throw new Unusable("DISPLAY is not set");
    }
    try {
      return describe(StockJoglLoader.openDriver());
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      LoggerFactory.getLogger(SystemGl.class).debug("JOGL did not start", e);
      String where = needsX ? " on display " + display : "";
      throw new Unusable("JOGL found no OpenGL" + where + " (" + rootMessage(e) + ")");
    }
  }

  private static SystemGl describe(Driver driver) {
    var config = new Config(0, 0, 0, 0, 0, false);
    try (var probe = new SystemContext(driver, new Profile(false, 10), config, false, null)) {
      SystemCalls gl = probe.entryPoints();
      Matcher number = Pattern.compile("(\\d+)\\.(\\d)").matcher(gl.systemString(GL_VERSION));
      return new SystemGl(
          driver,
          gl.systemString(GL_RENDERER),
          number.find() ? Integer.parseInt(number.group(1) + number.group(2)) : 10,
          gl.systemString(GL_EXTENSIONS).contains("_framebuffer_object"));
    }
  }

  private static String rootMessage(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause != null
        ? rootMessage(cause)
        : String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
  }
}
