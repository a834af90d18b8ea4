/**
 * Runs IR programs over batches of lanes. A program is cut into small loops, each generated as
 * bytecode in a scalar and a vector form that give the same bits. Knows nothing of graphics but the
 * 4x4 block; may use the IR, ASM and the pipe's SIMD setting.
 */
@NullMarked
package org.tepui.swrast.kernel;

import org.jspecify.annotations.NullMarked;
