/** Whole scenes, against pictures that llvmpipe drew. */
package org.tepui.gltest.picture;
