package org.tepui.api.pipe;

/**
 * Where clip space lands, and what cuts it.
 *
 * @param scissor no pixel outside is touched; it may reach past the targets
 * @param clipPlanes four floats for each enabled plane, applied to the clip vertex
 */
public record Viewport(Rect area, float near, float far, Rect scissor, float[] clipPlanes) {}
