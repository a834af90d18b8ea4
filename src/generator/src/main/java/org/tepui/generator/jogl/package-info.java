/**
 * Emitters for the JOGL bridge, the comparison and the drop-in. They may use the table model, and
 * look at the JOGL on the class path of the module that runs them.
 */
@NullMarked
package org.tepui.generator.jogl;

import org.jspecify.annotations.NullMarked;
