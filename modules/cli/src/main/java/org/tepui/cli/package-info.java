/** The command line of {@code tepui.jar}. Its commands are public; its classes are internal. */
@NullMarked
package org.tepui.cli;

import org.jspecify.annotations.NullMarked;
