/**
 * The commands that move rectangles of pixels into, out of and between framebuffers: drawing,
 * reading, copying, blits, bitmaps and accumulation. Where fragment operations apply they are
 * lowered to draws, and otherwise to the renderer's copies.
 */
@NullMarked
package org.tepui.api.state.pixel;

import org.jspecify.annotations.NullMarked;
