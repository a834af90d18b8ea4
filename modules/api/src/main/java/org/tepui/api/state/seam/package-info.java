/**
 * What drawing needs from the topics for images, shaders and queries, which in turn draw. These
 * interfaces keep that from being a cycle. May use only {@code pipe} and {@code spi}.
 */
@NullMarked
package org.tepui.api.state.seam;

import org.jspecify.annotations.NullMarked;
