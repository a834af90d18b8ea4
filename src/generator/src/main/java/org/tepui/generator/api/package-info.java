/** Emitters of the generated classes of the api module. May use only the table model. */
@NullMarked
package org.tepui.generator.api;

import org.jspecify.annotations.NullMarked;
