/** Runs libGDX applications with no display. It uses only Tepui's public API. */
@NullMarked
package org.tepui.gdx;

import org.jspecify.annotations.NullMarked;
