package org.tepui.dropin.patch;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.function.Function;

/**
 * Links the calls of {@link Linkage#DYNAMIC}, to a copy of the guest made for the caller's JOGL.
 */
public final class GuestLinker implements Function<Object[], CallSite> {
  /** Hangs each guest on a class of its JOGL, so that the two are unloaded together. */
  private static final ClassValue<ClassLoader> GUESTS =
      new ClassValue<>() {
        @Override
        protected ClassLoader computeValue(Class<?> joglClass) {
          return new GuestLoader(joglClass.getClassLoader());
        }
      };

  /** Takes the caller's lookup, the stand-in's name and type, and the name of its class. */
  @Override
  public CallSite apply(Object[] bootstrap) {
    var caller = (Lookup) bootstrap[0];
    try {
      ClassLoader jogl = caller.lookupClass().getClassLoader();
      ClassLoader guest = GUESTS.get(jogl.loadClass("com.jogamp.opengl.GLException"));
      Class<?> standIn = guest.loadClass(bootstrap[3].toString().replace('/', '.'));
      return new ConstantCallSite(
          caller.findStatic(standIn, (String) bootstrap[1], (MethodType) bootstrap[2]));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Tepui could not link " + caller + " to its stand-in", e);
    }
  }

  /** Defines the guest's classes anew, between one copy of JOGL and the rest of Tepui. */
  private static final class GuestLoader extends ClassLoader {
    static {
      registerAsParallelCapable();
    }

    private final ClassLoader jogl;

    GuestLoader(ClassLoader jogl) {
      super("tepui-guest", ClassFiles.TEPUI);
      this.jogl = jogl;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("com.jogamp.") || name.startsWith("jogamp.")) {
        return jogl.loadClass(name);
      }
      if (!name.startsWith("org.tepui.dropin.guest.")) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
          return loaded;
        }
        byte[] bytes = ClassFiles.own(name.replace('.', '/'));
        return defineClass(name, bytes, 0, bytes.length);
      }
    }
  }
}
