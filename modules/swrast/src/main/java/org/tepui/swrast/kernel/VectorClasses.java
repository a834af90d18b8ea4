package org.tepui.swrast.kernel;

import java.lang.reflect.Field;

/**
 * The final classes of the vectors and masks in use, which generated code casts every result to.
 *
 * <p>In a long loop C2 puts off inlining the later calls, and so does not know the class of their
 * results when it parses the calls that use them. JDK 17 then leaves virtual calls behind, and
 * boxes their receivers. The classes are not accessible, but {@link Class#cast} on a constant
 * serves.
 */
final class VectorClasses {
  static final Class<?> FLOAT = find("Float", "vectorType");
  static final Class<?> INT = find("Int", "vectorType");
  static final Class<?> FLOAT_MASK = find("Float", "maskType");
  static final Class<?> INT_MASK = find("Int", "maskType");

  private VectorClasses() {}

  private static Class<?> find(String element, String query) {
    try {
      Field species =
          Class.forName("jdk.incubator.vector." + element + "Vector")
              .getField("SPECIES_" + Vectors.bits());
      return (Class<?>) species.getType().getMethod(query).invoke(species.get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the Vector API of this JVM is not the expected one", e);
    }
  }
}
