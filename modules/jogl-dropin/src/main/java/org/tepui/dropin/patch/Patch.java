package org.tepui.dropin.patch;

import java.util.Arrays;
import org.objectweb.asm.Type;

/**
 * One use of a {@link StandIn} annotation. Class names are in the JVM's internal form.
 *
 * @param patched the class that is rewritten
 * @param owner the class that declares JOGL's method
 * @param standIn the class that declares the stand-in
 * @param method the name of JOGL's method
 * @param name the stand-in's name
 * @param descriptor the stand-in's descriptor
 */
record Patch(
    Kind kind,
    String patched,
    String owner,
    String method,
    String standIn,
    String name,
    String descriptor) {

  enum Kind {
    REPLACES,
    INTERCEPTS,
    PRECEDES,
    FOLLOWS
  }

  /** Whether this stands in for the given method of JOGL. */
  boolean matches(String owner, String name, String descriptor, boolean isStatic) {
    if (!method.equals(name) || !this.owner.equals(owner)) {
      return false;
    }
    Type[] ours = Type.getArgumentTypes(this.descriptor);
    Type[] theirs = Type.getArgumentTypes(descriptor);
    int receivers = isStatic ? 0 : 1;
    return ours.length == receivers + theirs.length
        && Arrays.equals(ours, receivers, ours.length, theirs, 0, theirs.length);
  }
}
