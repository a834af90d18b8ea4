/**
 * The bridge's {@link org.tepui.bridge.Driver}, on a stock JOGL. Internal, and only ever loaded in
 * the bridge's private class loader.
 */
@NullMarked
package org.tepui.bridge.jogl;

import org.jspecify.annotations.NullMarked;
