/**
 * Times the scenes on Tepui and on a peer, each in a JVM of its own, and reports the ratios.
 * Internal. Reaches Tepui only as a user does, through the agent flag.
 */
@NullMarked
package org.tepui.bench;

import org.jspecify.annotations.NullMarked;
