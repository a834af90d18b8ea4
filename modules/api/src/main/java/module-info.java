/** Holds the public package {@code org.tepui}. Programs get it by requiring {@code org.tepui}. */
@SuppressWarnings("module") // Those that it exports to are compiled later.
module org.tepui.api {
  requires transitive java.desktop;
  requires static org.jspecify;
  requires org.slf4j;
  requires org.tepui.shader;

  exports org.tepui;
  exports org.tepui.api.pipe to
      org.tepui.swrast;
  // Internal, but builds put test libraries, and so tepui-junit, on the class path.
  exports org.tepui.api.spi;

  uses org.tepui.api.pipe.Device;
  uses org.tepui.api.spi.Backend;
  uses org.tepui.api.spi.Layer;

  provides org.tepui.api.spi.Backend with
      org.tepui.api.state.SoftwareBackend;
}
