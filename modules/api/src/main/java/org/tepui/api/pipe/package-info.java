/**
 * What a renderer implements, and the immutable state that it is handed. Internal. It knows no GL
 * enum and reports no GL error: the state tracker has validated everything. The origin of every
 * image is its bottom left corner. May use only the shader IR.
 */
@NullMarked
package org.tepui.api.pipe;

import org.jspecify.annotations.NullMarked;
