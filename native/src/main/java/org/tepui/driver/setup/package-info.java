/**
 * Unpacks the native driver from the jar and gives the environment that makes a program use it.
 * Internal: the command line's {@code exec} and {@code env} are its interface.
 */
@NullMarked
package org.tepui.driver.setup;

import org.jspecify.annotations.NullMarked;
