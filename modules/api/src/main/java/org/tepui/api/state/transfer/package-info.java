/**
 * The way between client memory and the words of images (GL 2.1, sections 3.6.1 to 3.6.5 and
 * 4.3.2): pixel storage, pixel buffer objects, transfer operations and maps. It knows neither
 * textures nor framebuffers.
 */
@NullMarked
package org.tepui.api.state.transfer;

import org.jspecify.annotations.NullMarked;
