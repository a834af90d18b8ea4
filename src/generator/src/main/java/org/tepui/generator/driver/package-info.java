/**
 * Writes both ends of the native driver's call queue and the Fortran binding, and compiles the C.
 * Build-time only; reads the table model.
 */
@NullMarked
package org.tepui.generator.driver;

import org.jspecify.annotations.NullMarked;
