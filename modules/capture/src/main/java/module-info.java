/** Internal: capture and replay. Its exports also serve Tepui's jars on the class path. */
module org.tepui.capture {
  requires static org.jspecify;
  requires org.slf4j;
  requires org.tepui.api;
  requires org.tepui.report;

  exports org.tepui.capture.format;
  exports org.tepui.capture.record;

  provides org.tepui.api.spi.Layer with
      org.tepui.capture.record.CaptureLayer;
}
