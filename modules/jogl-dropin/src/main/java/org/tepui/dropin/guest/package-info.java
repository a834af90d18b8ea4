/**
 * The classes that link against the host's JOGL. Internal. They are defined once more for each
 * class loader that has a JOGL of its own, so nothing outside may refer to them but by name.
 */
@NullMarked
package org.tepui.dropin.guest;

import org.jspecify.annotations.NullMarked;
