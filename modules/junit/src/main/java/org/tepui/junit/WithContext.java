package org.tepui.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test a fresh context with cleared buffers. The test and its {@code @BeforeEach} and
 * {@code @AfterEach} methods may take {@link org.tepui.GL}, {@link org.tepui.Context} and {@link
 * Screenshot} as parameters. A GL error throws {@link org.tepui.GLException} at the offending call.
 *
 * <pre>
 * &#64;WithContext(width = 320, height = 200)
 * class SkyTest {
 *   &#64;Test
 *   void noon(GL gl, Screenshot screenshot) {
 *     new Sky().draw(gl);
 *     screenshot.assertMatches();
 *   }
 * }
 * </pre>
 *
 * <p>The nearest annotation counts, whole: that of the method, else of its class or a superclass,
 * else of an enclosing class. Numbers of bits and samples are minimums, and 0 means none.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(ContextExtension.class)
public @interface WithContext {
  int width() default 256;

  int height() default 256;

  /** Whether to ask for OpenGL ES, rather than desktop OpenGL. */
  boolean es() default false;

  /** The lowest version that will do, such as {@code "2.1"}. The default takes any. */
  String version() default "";

  int alphaBits() default 8;

  int depthBits() default 24;

  int stencilBits() default 8;

  int samples() default 0;

  /**
   * Properties for this context alone, such as {@code "tepui.glsl=lenient"}. With {@code
   * "tepui.debug=off"} errors do not throw, and a test fails only if it leaves one unread.
   */
  String[] properties() default {};
}
