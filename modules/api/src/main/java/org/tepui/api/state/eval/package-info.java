/** Evaluators (GL 2.1, section 5.1), which turn Bezier maps into vertices. May draw. */
@NullMarked
package org.tepui.api.state.eval;

import org.jspecify.annotations.NullMarked;
