package org.tepui.dropin.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Annotations that put a public static method in the place of a piece of JOGL. The stand-in has the
 * name and the parameters of JOGL's method; for an instance method, the receiver comes first.
 */
public final class StandIn {
  private StandIn() {}

  /** Is the whole body of the method, which may be native. */
  @Target(ElementType.METHOD)
  public @interface Replaces {
    /** The classes that declare the method. */
    String[] value();
  }

  /** Is called instead of the method, by some classes. */
  @Target(ElementType.METHOD)
  public @interface Intercepts {
    /** The class that declares the method. */
    String callsTo();

    /** The classes that make the calls. */
    String[] from();

    /** The name of the method, if the stand-in has another. */
    String method() default "";
  }

  /** Runs before the method. */
  @Target(ElementType.METHOD)
  public @interface Precedes {
    /** The class that declares the method. */
    String value();

    /** The name of the method, if the stand-in has another. */
    String method() default "";
  }

  /** Runs when the method returns normally. */
  @Target(ElementType.METHOD)
  public @interface Follows {
    /** The class that declares the method. */
    String value();
  }
}
