/** Public API: runs a JOGL program on Tepui without the agent. */
@NullMarked
package org.tepui.jogl;

import org.jspecify.annotations.NullMarked;
