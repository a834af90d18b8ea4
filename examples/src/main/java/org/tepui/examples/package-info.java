/**
 * Programs to read and copy. All but {@code CompareWindow} show a use of the stencil buffer, and
 * write a PNG to the file that their one argument names. They use only public interfaces: {@code
 * org.tepui}, or JOGL alone. They are no API themselves.
 */
@NullMarked
package org.tepui.examples;

import org.jspecify.annotations.NullMarked;
