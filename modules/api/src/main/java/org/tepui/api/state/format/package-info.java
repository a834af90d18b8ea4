/**
 * The formats of pixels in client memory and in images, and the arithmetic on them: S3TC and mipmap
 * filters. It holds no GL state, and of the pipe uses only the value types.
 */
@NullMarked
package org.tepui.api.state.format;

import org.jspecify.annotations.NullMarked;
