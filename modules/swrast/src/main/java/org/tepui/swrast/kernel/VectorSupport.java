package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.AALOAD;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Op;
import org.tepui.swrast.kernel.Method.Local;

/** Links generated code to the JDK's internal class of vector intrinsics, which has this name. */
final class VectorSupport {
  /** Emits an operation through the API, on the method's arguments. Returns its result, if any. */
  interface Fallback {
    @Nullable Local emit(VectorApi api);
  }

  /** The byte at which the elements of an array of ints or floats start. */
  static final int FIRST_ELEMENT = constant(find("sun.misc.Unsafe"), "ARRAY_INT_BASE_OFFSET");

  /** Read by generated code. There is room for every operation on both elements. */
  static final Object[] FALLBACKS = new Object[8 * Op.values().length];

  private static final Class<?> JDK_CLASS = find(Vectors.INTRINSICS + ".VectorSupport");
  private static final Map<String, Link> LINKS = new HashMap<>();
  private static final Map<String, Integer> CONSTANTS = new HashMap<>();

  private record Link(String descriptor, int fallback) {}

  private VectorSupport() {}

  /** Emits the last argument of an intrinsic, and the call. Each variant has its own fallback. */
  static synchronized void call(
      Method method, String intrinsic, String variant, Fallback fallback) {
    Link link = LINKS.get(intrinsic + variant);
    if (link == null) {
      link = link(intrinsic, fallback);
      LINKS.put(intrinsic + variant, link);
    }
    method.constant(Method.nameOf(VectorSupport.class), "FALLBACKS", "[Ljava/lang/Object;");
    method.push(link.fallback).op(AALOAD);
    method.callStatic(Method.nameOf(JDK_CLASS), intrinsic, link.descriptor);
  }

  static synchronized int constant(String name) {
    return CONSTANTS.computeIfAbsent(name, unused -> constant(JDK_CLASS, name));
  }

  private static Link link(String intrinsic, Fallback fallback) {
    for (var candidate : JDK_CLASS.getMethods()) {
      if (candidate.getName().equals(intrinsic)) {
        Method body =
            Method.implementing(candidate.getParameterTypes()[candidate.getParameterCount() - 1]);
        FALLBACKS[LINKS.size()] = body.instantiate(fallback.emit(new VectorApi(body)));
        return new Link(org.objectweb.asm.Type.getMethodDescriptor(candidate), LINKS.size());
      }
    }
    throw new LinkageError("this JVM lacks the vector intrinsic " + intrinsic);
  }

  private static int constant(Class<?> owner, String name) {
    try {
      return owner.getField(name).getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this JVM lacks the constant " + name, e);
    }
  }

  private static Class<?> find(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("this JVM lacks " + name, e);
    }
  }
}
