/** Internal: the software renderer. */
module org.tepui.swrast {
  requires jdk.management;
  requires static org.jspecify;
  requires org.objectweb.asm;
  requires org.slf4j;
  requires org.tepui.api;
  requires org.tepui.shader;

  provides org.tepui.api.pipe.Device with
      org.tepui.swrast.SoftDevice;
}
