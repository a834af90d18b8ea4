/**
 * The Java agent. Internal.
 *
 * <p>Tepui stands where JOGL's native libraries would: JOGL's Java code runs as it is, with its own
 * checks and utilities, and its native methods are rewritten to call the entry points. {@code
 * patch} does the rewriting and never links against JOGL; {@code guest} is what the rewritten
 * classes call.
 */
@NullMarked
package org.tepui.dropin;

import org.jspecify.annotations.NullMarked;
