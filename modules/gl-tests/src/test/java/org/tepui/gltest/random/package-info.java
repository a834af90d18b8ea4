/**
 * Random sequences of calls, run on Tepui and on llvmpipe side by side. {@code calls.txt} says
 * which calls are made, and {@code departures.txt} where the two may disagree.
 */
package org.tepui.gltest.random;
