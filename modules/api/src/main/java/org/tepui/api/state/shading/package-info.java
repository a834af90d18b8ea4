/**
 * Texture environments, colour sum and fog (GL 2.1, sections 3.8.13 to 3.10), and their lowering to
 * the fixed-function fragment program.
 */
@NullMarked
package org.tepui.api.state.shading;

import org.jspecify.annotations.NullMarked;
