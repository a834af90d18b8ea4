/** Textures, framebuffers, and pixels on their way in and out. */
package org.tepui.gltest.image;
