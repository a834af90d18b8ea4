/**
 * The context and the GL that jMonkeyEngine is given. Internal: it is public only for the engine.
 */
@NullMarked
package org.tepui.jme.internal;

import org.jspecify.annotations.NullMarked;
