/**
 * The events of a capture, and how they are written, read and put into words. Internal. It calls no
 * GL. {@code docs/capture.md} specifies the bytes.
 */
@NullMarked
package org.tepui.capture.format;

import org.jspecify.annotations.NullMarked;
