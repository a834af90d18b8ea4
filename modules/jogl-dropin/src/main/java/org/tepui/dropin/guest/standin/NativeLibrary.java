package org.tepui.dropin.guest.standin;

import com.jogamp.common.jvm.JNILibLoaderBase;
import com.jogamp.common.os.MachineDataInfo;
import com.jogamp.common.os.Platform;
import com.jogamp.common.util.cache.TempJarCache;
import java.util.List;
import jogamp.common.Debug;
import jogamp.common.os.MachineDataInfoRuntime;
import jogamp.common.os.PlatformPropsImpl;
import org.tepui.dropin.patch.StandIn.Intercepts;
import org.tepui.dropin.patch.StandIn.Precedes;
import org.tepui.dropin.patch.StandIn.Replaces;

/**
 * Puts off the loading of GlueGen's native library until something other than JOGL asks for it, as
 * JOAL, JOCL and the address helpers do. So JOGL alone writes no files and runs no native code.
 */
public final class NativeLibrary extends JNILibLoaderBase {
  private static final String START_UP = "com.jogamp.common.os.Platform$1";

  /** Those that ask for the library, but on Tepui do without it. */
  private static final List<String> INDIFFERENT =
      List.of(
          "com.jogamp.opengl.GLProfile", "com.jogamp.nativewindow.", "com.jogamp.common.os.Clock");

  private static boolean tried;

  private NativeLibrary() {}

  @Intercepts(
      callsTo = "com.jogamp.common.util.cache.TempJarCache",
      method = "initSingleton",
      from = START_UP)
  public static boolean skipUnpacking() {
    return false;
  }

  @Intercepts(
      callsTo = "com.jogamp.common.os.DynamicLibraryBundle$GlueJNILibLoader",
      method = "loadLibrary",
      from = START_UP)
  public static boolean skipLoading(String name, boolean ignoreError, ClassLoader loader) {
    return true;
  }

  @Intercepts(callsTo = "jogamp.common.jvm.JVMUtil", method = "initSingleton", from = START_UP)
  public static void skipCheckOfDirectBuffers() {}

  @Replaces("jogamp.common.os.MachineDataInfoRuntime")
  public static MachineDataInfo getRuntimeImpl() {
    return MachineDataInfoRuntime.guessStaticMachineDataInfo(
            PlatformPropsImpl.OS_TYPE, PlatformPropsImpl.CPU_ARCH)
        .md;
  }

  /** By JogAmp's convention, whoever needs the library calls this method first. */
  @Precedes(value = "com.jogamp.common.os.Platform", method = "initSingleton")
  public static void loadIfNeeded() {
    String caller = new Throwable().getStackTrace()[2].getClassName();
    for (String prefix : INDIFFERENT) {
      if (caller.startsWith(prefix)) {
        return;
      }
    }
    load();
  }

  /** A library that is not there fails only where one of its natives is called. */
  private static synchronized void load() {
    if (!tried) {
      tried = true;
      if (Platform.USE_TEMP_JAR_CACHE && TempJarCache.initSingleton()) {
        addNativeJarLibs(new Class<?>[] {Debug.class}, null);
      }
      loadLibrary("gluegen_rt", true, Platform.class.getClassLoader());
    }
  }
}
