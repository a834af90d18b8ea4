/** Tepui as a library. Its public API is the package {@code org.tepui}. */
module org.tepui {
  requires transitive org.tepui.api;
  requires org.tepui.capture;
  requires org.tepui.swrast;
}
