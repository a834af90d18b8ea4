package org.tepui.shader.glsl.language;

import java.util.Set;

/**
 * The language that one shader is written in.
 *
 * @param extensions those that are enabled; the preprocessor changes the set
 */
public record Dialect(Stage stage, Version version, Set<Extension> extensions, boolean lenient) {
  public boolean allows(Feature feature) {
    return lenient || feature.isIn(version);
  }

  public void require(Feature feature, Position at) {
    if (!allows(feature)) {
      throw at.error(feature.refusal(version));
    }
  }

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }

  public boolean isEs() {
    return version.isEs();
  }

  /** Whether the types, functions and variables that came with GLSL 1.20 exist. */
  public boolean has120() {
    return lenient || version == Version.GLSL_120;
  }
}
