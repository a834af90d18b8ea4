/** Public API: runs libGDX applications with no display. It uses only {@code org.tepui}. */
@NullMarked
package org.tepui.gdx;

import org.jspecify.annotations.NullMarked;
