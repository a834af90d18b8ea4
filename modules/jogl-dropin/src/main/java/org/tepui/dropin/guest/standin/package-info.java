/** What the patched classes of JOGL and GlueGen call in place of native code. Internal. */
@NullMarked
package org.tepui.dropin.guest.standin;

import org.jspecify.annotations.NullMarked;
