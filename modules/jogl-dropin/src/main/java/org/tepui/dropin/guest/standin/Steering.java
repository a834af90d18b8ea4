package org.tepui.dropin.guest.standin;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.dropin.guest.gl.GlClasses;
import org.tepui.dropin.patch.StandIn.Intercepts;

/** Steers a JOGL that is starting to Tepui's classes. */
public final class Steering {
  private static final String PROPERTIES = "com.jogamp.common.util.PropertyAccess";

  /** What this JOGL takes its properties to be. The real ones belong to the host. */
  private static final Map<String, @Nullable String> OVERRIDES = new HashMap<>();

  static {
    OVERRIDES.put("jogl.gldrawablefactory.class.name", "org.tepui.dropin.guest.gl.TepuiFactory");
    OVERRIDES.put("jogl.disable.opengles", "true"); // Only EGL: Tepui's factory serves ES too.
    OVERRIDES.put("jogl.disable.opengldesktop", null);
    OVERRIDES.put("jogl.gljpanel.noglsl", "true"); // Rows are flipped faster by a copy.
    OVERRIDES.put("jogl.gljpanel.noogl", "true"); // Java2D's own GL cannot share with Tepui.
    OVERRIDES.put("nativewindow.ws.name", null);
  }

  private Steering() {}

  @Intercepts(
      callsTo = "java.lang.System",
      from = {PROPERTIES, PROPERTIES + "$1"})
  public static @Nullable String getProperty(String key) {
    return OVERRIDES.containsKey(key) ? OVERRIDES.get(key) : System.getProperty(key);
  }

  /** JOGL's class loader need not see Tepui's classes. */
  @Intercepts(callsTo = "java.lang.Class", from = "com.jogamp.common.util.ReflectionUtil")
  public static Class<?> forName(String name, boolean initialize, @Nullable ClassLoader loader)
      throws ClassNotFoundException {
    if (!initialize && GlClasses.includes(name)) {
      return GlClasses.Placeholder.class;
    }
    boolean ours = name.startsWith("org.tepui.dropin.");
    return Class.forName(name, initialize, ours ? Steering.class.getClassLoader() : loader);
  }
}
