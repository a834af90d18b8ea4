/**
 * Tests of GL behaviour through the public API. With {@code -Ppeers} they also run on llvmpipe, the
 * witness that what they expect is right.
 */
package org.tepui.gltest;
