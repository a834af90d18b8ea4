/** JOGL's drawables and contexts, on a backend of Tepui. Internal. */
@NullMarked
package org.tepui.dropin.guest.gl;

import org.jspecify.annotations.NullMarked;
