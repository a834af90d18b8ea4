package org.tepui.swrast.kernel;

import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.LoggerFactory;

/** Whether this JVM offers the Vector API, and how wide its vectors are. Each is decided once. */
public final class Vectors {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String INT_VECTOR = MODULE + ".IntVector";

  private static final String MODULES = "jdk.internal.module";
  static final String INTRINSICS = "jdk.internal.vm.vector";

  /**
   * The intrinsics change from one JDK to the next, so they are used only where they are tested.
   */
  private static final boolean HAVE_INTRINSICS =
      (Runtime.version().feature() == 17 || Runtime.version().feature() == 25)
          && (isExported(INTRINSICS) || isExported(MODULES))
          && ModuleLayer.boot().findModule("jdk.unsupported").isPresent();

  private static final AtomicInteger FRAMES = new AtomicInteger();

  private Vectors() {}

  /** Whether vector code, if there is any, can use {@link VectorIntrinsics}. Loads nothing. */
  static boolean haveIntrinsics() {
    return HAVE_INTRINSICS;
  }

  private static boolean isExported(String jdkPackage) {
    return Object.class.getModule().isExported(jdkPackage, Vectors.class.getModule());
  }

  /** May take some 30 ms the first time, so it is asked only when vectors are wanted. */
  public static boolean available() {
    return Presence.AVAILABLE;
  }

  /** From 128 to 512, the size of a block. Only where vectors are {@link #available}. */
  public static int bits() {
    return Width.BITS;
  }

  /** Notes that a program has waited for pixels. If it draws on after that, it is an animation. */
  public static void endFrame() {
    FRAMES.incrementAndGet();
  }

  static int frames() {
    return FRAMES.get();
  }

  private static final class Presence {
    static final boolean AVAILABLE = find();

    private static boolean find() {
      if (HAVE_INTRINSICS && !isExported(INTRINSICS)) {
        exportIntrinsics();
      }
      if (isLoaded() || (load() && isLoaded())) {
        return true;
      }
      LoggerFactory.getLogger(Vectors.class)
          .info(
              "Rendering without SIMD, which is several times slower; to enable it, run java with -javaagent:tepui.jar or --add-modules {}",
              MODULE);
      return false;
    }

    /** Works where the agent or the native driver has exported the JDK's package to us. */
    private static boolean load() {
      try {
        Class.forName(MODULES + ".Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
        return true;
      } catch (ReflectiveOperationException refused) {
        return false;
      }
    }

    private static void exportIntrinsics() {
      try {
        Class.forName(MODULES + ".Modules")
            .getMethod("addExports", Module.class, String.class, Module.class)
            .invoke(null, Object.class.getModule(), INTRINSICS, Vectors.class.getModule());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the modules of this JVM are not the expected ones", e);
      }
    }

    private static boolean isLoaded() {
      try {
        // On the module path, generated code may use only what this module reads.
        Vectors.class.getModule().addReads(Class.forName(INT_VECTOR).getModule());
        return true;
      } catch (ClassNotFoundException absent) {
        return false;
      }
    }
  }

  private static final class Width {
    static final int BITS = Math.min(Math.max(preferredBits(), 128), Lanes.BLOCK * Integer.SIZE);

    private static int preferredBits() {
      if (!available()) {
        throw new LinkageError("this JVM has no Vector API");
      }
      try {
        Field preferred = Class.forName(INT_VECTOR).getField("SPECIES_PREFERRED");
        return (int) preferred.getType().getMethod("vectorBitSize").invoke(preferred.get(null));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the Vector API of this JVM is not the expected one", e);
      }
    }
  }
}
