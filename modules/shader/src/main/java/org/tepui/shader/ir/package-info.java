/**
 * The IR that GLSL and fixed function are lowered to. Every value is one scalar in each of many
 * lanes (vertices or fragments) that run in step, and every operation has one exact result, so a
 * program gives the same bits however it is run. Depends on nothing.
 */
@NullMarked
package org.tepui.shader.ir;

import org.jspecify.annotations.NullMarked;
