/** Public API: runs jMonkeyEngine applications with no display. It uses only {@code org.tepui}. */
@NullMarked
package org.tepui.jme;

import org.jspecify.annotations.NullMarked;
