/**
 * The model of the entry-point table in {@code src/table}, which every emitter reads, and the
 * writing of generated files. Build-time only; depends on nothing.
 */
@NullMarked
package org.tepui.generator.table;

import org.jspecify.annotations.NullMarked;
