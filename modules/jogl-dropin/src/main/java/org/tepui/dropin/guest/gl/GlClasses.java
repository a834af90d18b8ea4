package org.tepui.dropin.guest.gl;

import com.jogamp.common.util.ReflectionUtil;
import com.jogamp.gluegen.runtime.FunctionAddressResolver;
import com.jogamp.opengl.GLProfile;
import java.lang.reflect.Constructor;
import jogamp.opengl.GLContextImpl;

/**
 * JOGL has two huge classes for each of desktop GL, ES 1 and ES 2: the GL object and its table of
 * addresses. It loads all six as it starts, just to see that they exist. Here it is shown a
 * placeholder, and a context loads the two that it needs.
 */
public final class GlClasses {
  private GlClasses() {}

  /** Whether a class is one of the six. */
  public static boolean includes(String name) {
    return name.startsWith("jogamp.opengl.gl4.GL4bc")
        || name.startsWith("jogamp.opengl.es1.GLES1")
        || name.startsWith("jogamp.opengl.es3.GLES3");
  }

  /** The constructor of a profile's GL object, or else of its table. */
  public static Constructor<?> constructor(GLProfile profile, boolean glObject) {
    String name = profile.getGLImplBaseClassName() + (glObject ? "Impl" : "ProcAddressTable");
    try {
      Class<?> type = Class.forName(name, false, GLProfile.class.getClassLoader());
      return glObject
          ? ReflectionUtil.getConstructor(type, GLProfile.class, GLContextImpl.class)
          : ReflectionUtil.getConstructor(type, FunctionAddressResolver.class);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("this JOGL has no " + name, e);
    }
  }

  /** Has the constructors that JOGL looks for. */
  public static final class Placeholder {
    Placeholder(GLProfile profile, GLContextImpl context) {}

    Placeholder(FunctionAddressResolver resolver) {}
  }
}
