/** The JUnit extension. Its public API is the package {@code org.tepui.junit}. */
module org.tepui.junit {
  requires static org.jspecify;
  requires transitive org.junit.jupiter.api;
  requires org.slf4j;
  requires transitive org.tepui;
  requires org.tepui.capture;
  requires org.tepui.report;

  exports org.tepui.junit;

  opens org.tepui.junit to
      org.junit.platform.commons;
}
