/**
 * Pixel history. It holds no model of the pipeline: it finds the primitives that cover a pixel, and
 * has the renderer draw them again, one at a time and cut to that pixel, on scratch images, with
 * the stages switched on in turn. The program's own images and queries are only read.
 */
@NullMarked
package org.tepui.api.state.history;

import org.jspecify.annotations.NullMarked;
