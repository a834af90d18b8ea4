/**
 * Lights, materials and shading (GL 2.1, section 2.14). May use the frame, the transformations and
 * the current values.
 */
@NullMarked
package org.tepui.api.state.lighting;

import org.jspecify.annotations.NullMarked;
