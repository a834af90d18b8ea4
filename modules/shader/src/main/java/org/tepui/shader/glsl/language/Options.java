package org.tepui.shader.glsl.language;

import java.util.Set;

/**
 * What a context tells the compiler.
 *
 * @param es the context is OpenGL ES, so only GLSL ES is accepted and is the default
 * @param extensions those that the context advertises
 * @param lenient accept, with a warning, the faults that other drivers overlook
 */
public record Options(boolean es, Set<Extension> extensions, boolean lenient) {
  /** What an error adds when leniency would overlook it. */
  public static final String LENIENT_HINT = "tepui.glsl=lenient accepts this";

  public Options withLenient(boolean value) {
    return new Options(es, extensions, value);
  }
}
