package org.tepui.gltest;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Marks tests that do not run on llvmpipe. */
@Tag("tepui")
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface TepuiOnly {
  /** Why not: a limit or a feature of Tepui's own, or how llvmpipe differs. */
  String value();
}
