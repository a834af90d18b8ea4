/**
 * The benchmark's scenes, and the program that times one of them. Internal. Plain JOGL code with no
 * use of Tepui, so that the very same classes run on any driver.
 */
@NullMarked
package org.tepui.bench.scene;

import org.jspecify.annotations.NullMarked;
