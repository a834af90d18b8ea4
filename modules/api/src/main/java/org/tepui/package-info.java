/**
 * Tepui's public API: open a {@link org.tepui.Context}, draw through its {@link org.tepui.GL}, and
 * take the picture. The packages below this one are internal unless they say otherwise.
 */
@NullMarked
package org.tepui;

import org.jspecify.annotations.NullMarked;
