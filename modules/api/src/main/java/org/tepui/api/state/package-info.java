/**
 * The state tracker: all of GL's state, validation and errors, over a {@code pipe} renderer.
 * Internal. Each package below holds some topics; this one only puts them together.
 */
@NullMarked
package org.tepui.api.state;

import org.jspecify.annotations.NullMarked;
