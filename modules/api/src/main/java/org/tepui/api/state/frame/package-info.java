/**
 * What every topic of the state tracker stands on: errors, decoding of arguments, the registry of
 * state, and object names. It knows no topic.
 */
@NullMarked
package org.tepui.api.state.frame;

import org.jspecify.annotations.NullMarked;
