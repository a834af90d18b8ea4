/**
 * The one lazy step from GL state to the renderer's {@code DrawState}, with the fixed-function
 * vertex stage. May use the topics whose state it reads, and the seams.
 */
@NullMarked
package org.tepui.api.state.draw;

import org.jspecify.annotations.NullMarked;
