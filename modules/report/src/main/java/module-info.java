/** Internal: comparison of pictures. Its exports also serve Tepui's jars on the class path. */
module org.tepui.report {
  requires static org.jspecify;
  requires org.tepui.api;

  exports org.tepui.picture;
  exports org.tepui.report;
}
