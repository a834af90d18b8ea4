/**
 * What a backend implements and a front end calls: the entry points, contexts, drawables and
 * settings. Internal. It knows no backend, and takes only constants from {@code org.tepui}.
 */
@NullMarked
package org.tepui.api.spi;

import org.jspecify.annotations.NullMarked;
