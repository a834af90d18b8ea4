/**
 * The software renderer: the pipe's implementation, its scene and its threads. Internal. Knows no
 * GL enum; may use the pipe, the IR and the packages below this one.
 */
@NullMarked
package org.tepui.swrast;

import org.jspecify.annotations.NullMarked;
