package org.tepui.bench;

import org.tepui.bench.scene.Timing;

/**
 * One measurement of a scene on a driver, from two fresh JVMs.
 *
 * @param cold from the JVM that drew one frame and saved it
 * @param processMillis the whole life of that JVM
 * @param warm from the JVM that animated the scene
 * @param samePixels whether both drew exactly the same frame at time 0
 */
record Sample(Timing cold, double processMillis, Timing warm, boolean samePixels) {}
