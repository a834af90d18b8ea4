/**
 * Texture objects, their images and parameters, and the units that they are bound to (GL 2.1,
 * sections 3.8.1 to 3.8.12). It knows no framebuffer.
 */
@NullMarked
package org.tepui.api.state.texture;

import org.jspecify.annotations.NullMarked;
