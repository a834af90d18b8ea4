package org.tepui.api.state.fragment;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Targets;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Colors;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Witness;
import org.tepui.api.state.frame.WitnessedRenderer;
import org.tepui.api.state.seam.DrawTargets;
import org.tepui.api.state.seam.RenderMode;

/** Clearing (GL 2.1, section 4.2.3), which heeds only the scissor box and the write masks. */
public final class Clears {
  private static final int ES_BUFFERS =
      GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

  private final int buffers;
  private final WitnessedRenderer renderer;
  private final FragmentOps ops;
  private final DrawTargets framebuffer;
  private final RenderMode renderMode;
  private final Cell.Floats color;
  private final Cell.Floats index;

  public Clears(Frame frame, FragmentOps ops, DrawTargets framebuffer, RenderMode renderMode) {
    this.buffers = frame.profile().es() ? ES_BUFFERS : ES_BUFFERS | GL_ACCUM_BUFFER_BIT;
    this.renderer = frame.renderer();
    this.ops = ops;
    this.framebuffer = framebuffer;
    this.renderMode = renderMode;
    Group group = frame.registry().group(GL_COLOR_BUFFER_BIT);
    color = group.normalized(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0);
    index = group.floats(GL_INDEX_CLEAR_VALUE, 0);
  }

  public void glClearColor(float red, float green, float blue, float alpha) {
    color.set(Colors.saturate(red, green, blue, alpha));
  }

  public void glClearIndex(float c) {
    index.set(c);
  }

  public void glClear(int mask) {
    if ((mask & ~buffers) != 0) {
      throw GlError.invalidValue(
          "mask", String.format("0x%04X", mask), "only the GL_*_BUFFER_BIT of buffers to clear");
    }
    Targets targets = framebuffer.targets();
    Rect area = targets.clip(ops.scissor().area());
    if (renderMode.diverts()) {
      return;
    }
    Witness witness = renderer.witness();
    if (witness != null) {
      witness.expectClear(mask);
    }
    renderer.clear(
        targets,
        area,
        new Clear(
            Colors.pack(color.all()),
            (mask & GL_COLOR_BUFFER_BIT) != 0 ? ops.blending().writeMask() : 0,
            ops.depth().clearValue(),
            (mask & GL_DEPTH_BUFFER_BIT) != 0 && ops.depth().writeMask(),
            ops.stencil().clearValue(),
            (mask & GL_STENCIL_BUFFER_BIT) != 0 ? ops.stencil().writeMask() : 0));
    if ((mask & GL_ACCUM_BUFFER_BIT) != 0) {
      framebuffer.clearAccum();
    }
  }
}
