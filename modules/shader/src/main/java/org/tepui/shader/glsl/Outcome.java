package org.tepui.shader.glsl;

import org.jspecify.annotations.Nullable;

/**
 * What compiling or linking gives.
 *
 * @param result null if it failed
 * @param log warnings and then any error, each ending in a line end
 */
public record Outcome<T>(@Nullable T result, String log) {}
