package org.tepui.api.state.history;

import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;

/**
 * The least of a draw that can be drawn alone, and then gives the fragments that it gives there.
 *
 * @param piece the number of its first piece in the draw
 */
record Part(int piece, DrawState state, Geometry geometry) {}
