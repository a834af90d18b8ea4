/**
 * NEWT's drivers, which it finds by their names. Internal. A window is an AWT frame, or a component
 * of the program's; with no display it is nothing but its size.
 */
@NullMarked
package org.tepui.dropin.guest.newt;

import org.jspecify.annotations.NullMarked;
