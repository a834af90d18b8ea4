/** Vertices, from their specification through transformation and lighting. */
package org.tepui.gltest.vertex;
