/**
 * The last step in building {@code tepui.jar} and the library's jars. Used only at build time.
 *
 * <p>The JVM links each lambda, and each record's {@code equals} and {@code hashCode}, by
 * generating classes when it is first used. A program that draws one frame would spend a tenth of
 * its life on that, so it is done here, and the source is free to use both.
 */
@NullMarked
package org.tepui.packager;

import org.jspecify.annotations.NullMarked;
