/**
 * Describes each stage of the pipeline in the IR, and compiles a draw's state to kernels. Also
 * defines the records that those kernels read and write. May use the IR, the pipe, kernels and
 * texture lowering.
 */
@NullMarked
package org.tepui.swrast.stage;

import org.jspecify.annotations.NullMarked;
