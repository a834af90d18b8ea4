package org.tepui.shader.glsl.language;

/** An extension of the language, named as its macro is without the leading {@code GL_}. */
public enum Extension {
  ARB_draw_buffers(false, true),
  ARB_shader_texture_lod(false, false),
  ARB_texture_rectangle(false, true),
  OES_standard_derivatives(true, false);

  private final boolean es;
  private final boolean enabledAtStart;

  Extension(boolean es, boolean enabledAtStart) {
    this.es = es;
    this.enabledAtStart = enabledAtStart;
  }

  public String macro() {
    return "GL_".concat(name());
  }

  public boolean appliesTo(Version version) {
    return es == version.isEs();
  }

  /** Whether shaders have it without an {@code #extension} line. */
  public boolean enabledAtStart() {
    return enabledAtStart;
  }
}
