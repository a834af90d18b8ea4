/** Shows frames in AWT components, with Java2D: for {@code GLCanvas}, and under NEWT. Internal. */
@NullMarked
package org.tepui.dropin.guest.awt;

import org.jspecify.annotations.NullMarked;
