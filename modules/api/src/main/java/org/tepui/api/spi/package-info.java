/**
 * What a backend implements and a front end calls: the entry points, contexts, drawables and
 * settings; and what the layers over any backend share. Internal. It knows no backend.
 */
@NullMarked
package org.tepui.api.spi;

import org.jspecify.annotations.NullMarked;
