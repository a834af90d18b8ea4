/**
 * Display lists (GL 2.1, section 5.4). Most calls are kept as calls; vertices are compiled into
 * batches. May use the frame, the seams, the pipeline and the vertex topics.
 */
@NullMarked
package org.tepui.api.state.list;

import org.jspecify.annotations.NullMarked;
