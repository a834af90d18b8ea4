package org.tepui.dropin.guest.standin;

import com.jogamp.common.jvm.JNILibLoaderBase;
import com.jogamp.common.jvm.JNILibLoaderBase.LoaderAction;
import com.jogamp.common.os.MachineDataInfo;
import java.util.HashMap;
import java.util.Map;
import jogamp.common.os.MachineDataInfoRuntime;
import jogamp.common.os.PlatformPropsImpl;
import org.jspecify.annotations.Nullable;
import org.tepui.dropin.patch.StandIn.Intercepts;
import org.tepui.dropin.patch.StandIn.Replaces;

/**
 * Lets GlueGen start without its native library, and steers JOGL to Tepui's classes. The library is
 * still loaded where it is present, for JOAL, JOCL and the address helpers.
 */
public final class GlueGen {
  private static final String PROPERTIES = "com.jogamp.common.util.PropertyAccess";
  private static final String LIBRARIES = "com.jogamp.common.jvm.JNILibLoaderBase";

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

  private GlueGen() {}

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
    boolean ours = name.startsWith("org.tepui.dropin.");
    return Class.forName(name, initialize, ours ? GlueGen.class.getClassLoader() : loader);
  }

  @Intercepts(callsTo = LIBRARIES + "$LoaderAction", from = LIBRARIES)
  public static boolean loadLibrary(
      LoaderAction stock, String name, boolean ignoreError, ClassLoader loader) {
    return stock.loadLibrary(name, ignoreError || name.equals("gluegen_rt"), loader);
  }

  /** A native check that JNI can address direct buffers. */
  @Intercepts(callsTo = "jogamp.common.jvm.JVMUtil", from = "com.jogamp.common.os.Platform$1")
  public static void initSingleton() {}

  @Replaces("jogamp.common.os.MachineDataInfoRuntime")
  public static MachineDataInfo getRuntimeImpl() {
    return MachineDataInfoRuntime.guessStaticMachineDataInfo(
            PlatformPropsImpl.OS_TYPE, PlatformPropsImpl.CPU_ARCH)
        .md;
  }

  /** Unpacking the libraries of JOGL itself would only cost time. */
  @Replaces(LIBRARIES)
  public static boolean addNativeJarLibsJoglCfg(@Nullable Class<?>[] classes) {
    Class<?> first = classes.length == 0 ? null : classes[0];
    return (first != null && first.getName().matches("jogamp\\.(nativewindow|opengl|newt)\\..*"))
        || JNILibLoaderBase.addNativeJarLibs(classes, "-all");
  }
}
