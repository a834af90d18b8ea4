/** Pixel history. */
package org.tepui.gltest.history;
