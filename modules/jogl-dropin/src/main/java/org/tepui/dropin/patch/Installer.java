package org.tepui.dropin.patch;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Patches JOGL without an agent, by defining the patched classes before anything loads them. */
public final class Installer {
  /**
   * Any use of JOGL loads the first of these, so a call that comes too late fails before it has
   * changed anything. The others would be loaded unpatched when later classes are verified.
   */
  private static final List<String> FIRST =
      List.of(
          "com/jogamp/common/util/PropertyAccess",
          "jogamp/opengl/GLDrawableImpl",
          "jogamp/opengl/GLContextImpl");

  private static boolean done;

  private Installer() {}

  /** Does the work of {@code TepuiJogl.install}. */
  public static synchronized void install() {
    if (done) {
      return;
    }
    if (ClassFiles.TEPUI.getResource("com/jogamp/opengl/GL.class") == null) {
      throw new IllegalStateException(
          "install() found no JOGL on Tepui's class path. Add it, or use -javaagent:tepui.jar,"
              + " which reaches JOGL in any class loader.");
    }
    JoglCopy jogl = JoglCopy.in(ClassFiles.TEPUI);
    if (jogl instanceof JoglCopy.Refused refused) {
      throw new IllegalStateException(refused.message);
    }
    if (jogl instanceof JoglCopy.Patched patched) {
      defineAll(patched);
    }
    done = true;
  }

  private static void defineAll(JoglCopy.Patched jogl) {
    Set<String> names = new LinkedHashSet<>(FIRST);
    names.addAll(new TreeSet<>(jogl.patches.classes()));
    Map<String, String> neighbours = neighbours();
    for (String name : names) {
      if (ClassFiles.TEPUI.getResource(name + ".class") != null) {
        define(jogl, name, neighbours);
      }
    }
  }

  private static void define(JoglCopy jogl, String name, Map<String, String> neighbours) {
    byte[] bytes = Objects.requireNonNull(jogl.transform(name, ClassFiles.own(name)));
    String neighbourName = Objects.requireNonNull(neighbours.get(packageOf(name)), name);
    try {
      Class<?> neighbour = ClassFiles.TEPUI.loadClass(neighbourName.replace('/', '.'));
      if (neighbour.getClassLoader() != ClassFiles.TEPUI) {
        throw new IllegalStateException(
            "install() needs JOGL in the same class loader as Tepui. Use -javaagent:tepui.jar.");
      }
      MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(bytes);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalStateException(
          "install() came too late: JOGL is already in use. Call it first in main, before any"
              + " static field uses JOGL, or use -javaagent:tepui.jar.",
          e);
    }
  }

  /**
   * A class can be defined only beside another of its package. These are not patched themselves,
   * and loading them loads no class that is.
   */
  private static Map<String, String> neighbours() {
    Map<String, String> byPackage = new HashMap<>();
    for (String name :
        List.of(
            "com/jogamp/common/os/DynamicLookupHelper",
            "com/jogamp/common/util/IntIntHashMap",
            "com/jogamp/gluegen/runtime/opengl/GLNameResolver",
            "com/jogamp/nativewindow/ToolkitLock",
            "com/jogamp/newt/MonitorMode",
            "com/jogamp/newt/opengl/GLWindow$1",
            "jogamp/common/os/PlatformPropsImpl",
            "jogamp/nativewindow/jawt/JAWT_PlatformInfo",
            "jogamp/opengl/GLVersionNumber",
            "jogamp/opengl/es3/GLES3ProcAddressTable",
            "jogamp/opengl/gl4/GL4bcProcAddressTable")) {
      byPackage.put(packageOf(name), name);
    }
    return byPackage;
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/'));
  }
}
