/**
 * Emits what captures need of each function: its description, its recording and its replay.
 * Build-time only; reads the table.
 */
@NullMarked
package org.tepui.generator.capture;

import org.jspecify.annotations.NullMarked;
