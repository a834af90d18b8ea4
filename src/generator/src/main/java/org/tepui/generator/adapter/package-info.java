/**
 * Writes the mechanical part of an engine's GL interface. Build-time only; reads the table model,
 * and the engine's interfaces by reflection.
 */
@NullMarked
package org.tepui.generator.adapter;

import org.jspecify.annotations.NullMarked;
