/** Shaders of many shapes and of any size: below the compiler's limits, at them and past them. */
package org.tepui.gltest.glsl.size;
