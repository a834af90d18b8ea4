/**
 * How vertices reach the pipeline: one by one between {@code glBegin} and {@code glEnd}, or from
 * arrays. May use the frame, buffer objects, the current values and the pipeline.
 */
@NullMarked
package org.tepui.api.state.vertex;

import org.jspecify.annotations.NullMarked;
