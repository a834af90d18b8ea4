/** Internal: the shader IR and the GLSL compiler. */
@SuppressWarnings("module") // Those that it exports to are compiled later.
module org.tepui.shader {
  requires static org.jspecify;

  exports org.tepui.shader.glsl to
      org.tepui.api;
  exports org.tepui.shader.glsl.builtin to
      org.tepui.api;
  exports org.tepui.shader.glsl.language to
      org.tepui.api;
  exports org.tepui.shader.glsl.link to
      org.tepui.api;
  exports org.tepui.shader.glsl.lower to
      org.tepui.api;
  exports org.tepui.shader.glsl.tree to
      org.tepui.api;
  exports org.tepui.shader.ir to
      org.tepui.api,
      org.tepui.swrast;
}
