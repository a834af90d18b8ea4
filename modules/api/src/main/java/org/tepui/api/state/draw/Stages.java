package org.tepui.api.state.draw;

import org.tepui.api.state.seam.DrawTargets;
import org.tepui.api.state.seam.FixedFragment;
import org.tepui.api.state.seam.Occlusion;
import org.tepui.api.state.seam.ProgramInUse;
import org.tepui.api.state.seam.RenderMode;

/** The parts of a draw that the topics for images, shaders and queries provide. */
public record Stages(
    ProgramInUse program,
    FixedFragment fixedFragment,
    DrawTargets framebuffer,
    RenderMode renderMode,
    Occlusion occlusion) {}
