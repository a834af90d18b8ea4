/** Runs jMonkeyEngine applications with no display. It uses only Tepui's public API. */
@NullMarked
package org.tepui.jme;

import org.jspecify.annotations.NullMarked;
