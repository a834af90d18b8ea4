/**
 * Rewrites JOGL's classes so that they call the stand-ins of {@code guest}. Internal. It knows JOGL
 * and the guest by name only, because it runs while they are being loaded.
 */
@NullMarked
package org.tepui.dropin.patch;

import org.jspecify.annotations.NullMarked;
