/**
 * Programs to read and copy, each a use of the stencil buffer. Each writes a PNG to the file named
 * by its one argument. They use only public interfaces: {@code org.tepui}, or JOGL alone.
 */
@NullMarked
package org.tepui.examples;

import org.jspecify.annotations.NullMarked;
