/**
 * Where the single jar's log lines go. Internal. The jar has a private copy of SLF4J, so this never
 * meets the logging of a host program.
 */
@NullMarked
package org.tepui.cli.log;

import org.jspecify.annotations.NullMarked;
