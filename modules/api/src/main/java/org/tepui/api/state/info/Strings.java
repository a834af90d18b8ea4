package org.tepui.api.state.info;

import static org.tepui.GL.*;

import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Choices;

/** The strings that identify a context. */
public final class Strings {
  private static final Choices<Integer> NAMES =
      Choices.of(GL_VENDOR, GL_RENDERER, GL_VERSION, GL_SHADING_LANGUAGE_VERSION, GL_EXTENSIONS);

  private final Profile profile;

  public Strings(Profile profile) {
    this.profile = profile;
  }

  public String glGetString(int name) {
    return switch (NAMES.decode(profile, "name", name)) {
      case GL_VENDOR -> "Tepui";
      case GL_RENDERER -> "Tepui swrast";
      case GL_VERSION -> version();
      case GL_SHADING_LANGUAGE_VERSION -> languageVersion();
      default -> String.join(" ", profile.extensions());
    };
  }

  /** Programs parse this: it starts with major.minor, after the prefix that ES prescribes. */
  private String version() {
    return (profile.es() ? "OpenGL ES " : "") + profile.major() + "." + profile.minor() + " Tepui";
  }

  private String languageVersion() {
    if (profile.es()) {
      return "OpenGL ES GLSL ES 1.00";
    }
    return profile.version() >= 21 ? "1.20" : "1.10";
  }
}
