package org.tepui.api.pipe;

/** One layer of an image. */
public record Surface(Image image, int layer) {}
