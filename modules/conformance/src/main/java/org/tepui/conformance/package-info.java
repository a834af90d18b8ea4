/**
 * The conformance command: runs piglit on the native driver and holds the results against the list
 * of known failures. It knows Tepui only as {@code tepui.jar exec}. Internal.
 */
@NullMarked
package org.tepui.conformance;

import org.jspecify.annotations.NullMarked;
