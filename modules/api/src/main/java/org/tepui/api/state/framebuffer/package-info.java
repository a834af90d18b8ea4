/**
 * The default framebuffer and framebuffer objects (ARB_framebuffer_object): what is attached,
 * whether it is complete, and which buffers are drawn to and read. May use textures.
 */
@NullMarked
package org.tepui.api.state.framebuffer;

import org.jspecify.annotations.NullMarked;
