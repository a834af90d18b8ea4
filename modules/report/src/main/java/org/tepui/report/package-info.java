/**
 * One self-contained HTML file that shows how two frames differ. Internal. It uses {@code
 * org.tepui.picture} alone. The page, its style and its scripts are resources of this package.
 */
@NullMarked
package org.tepui.report;

import org.jspecify.annotations.NullMarked;
