/**
 * The backends {@code jogl}, which forwards the entry points to the system's GL, and {@code auto}.
 * Internal. This package never links against JOGL: it reaches a private copy through {@link
 * org.tepui.bridge.Driver}.
 *
 * <p>Calls go to JOGL's native methods and not to its public overloads, which check arguments and
 * swallow errors. So every error and every result is the system's own.
 */
@NullMarked
package org.tepui.bridge;

import org.jspecify.annotations.NullMarked;
