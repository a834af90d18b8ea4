package org.tepui.api.pipe;

import org.jspecify.annotations.Nullable;

/** All that a draw needs besides its vertices, in pipeline order. */
public record DrawState(
    Shader vertex,
    Viewport viewport,
    Rasterizer rasterizer,
    Shader fragment,
    FragmentTests tests,
    Blend blend,
    FragmentValues values,
    Targets targets,
    @Nullable SampleCounter counter) {}
