package org.tepui.api.state.pixel;

import java.util.List;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentValues;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.Viewport;
import org.tepui.api.state.draw.FloatArrays;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;

/** Draws whole pixels, with no varyings: the fragment program finds its data by its position. */
final class Rectangles {
  /** Its size is a power of two, so the corners of pixels have exact clip coordinates. */
  private static final Rect EVERYTHING = new Rect(0, 0, Device.MAX_SIZE, Device.MAX_SIZE);

  private static final Shader VERTEX = new Shader(vertexProgram(), new int[0], List.of());
  private static final float[] NO_PLANES = {};

  private final Renderer renderer;
  private Viewport viewport = new Viewport(EVERYTHING, 0, 0, EVERYTHING, NO_PLANES);

  Rectangles(Renderer renderer) {
    this.renderer = renderer;
  }

  /** Draws an area at a window depth. Of the state, only what follows the fragment stage counts. */
  void draw(Rect area, float depth, Shader fragment, DrawState state) {
    if (viewport.near() != depth) {
      viewport = new Viewport(EVERYTHING, depth, depth, EVERYTHING, NO_PLANES);
    }
    draw(
        area,
        new DrawState(
            VERTEX,
            viewport,
            Rasterizer.DEFAULT,
            fragment,
            state.tests(),
            state.blend(),
            state.values(),
            state.targets(),
            state.counter()));
  }

  /** Draws an area with no fragment operations. */
  void replaceColors(Rect area, Shader fragment, Targets targets) {
    draw(
        area,
        new DrawState(
            VERTEX,
            viewport,
            Rasterizer.DEFAULT,
            fragment,
            FragmentTests.NONE,
            Blend.OFF,
            FragmentValues.DEFAULT,
            targets,
            null));
  }

  private void draw(Rect area, DrawState state) {
    float left = toClip(area.x());
    float right = toClip(area.x() + area.width());
    float bottom = toClip(area.y());
    float top = toClip(area.y() + area.height());
    float[] corners = {left, bottom, 0, 1, right, bottom, 0, 1, right, top, 0, 1, left, top, 0, 1};
    renderer.draw(
        state,
        new Geometry(
            Topology.QUADS,
            List.of(FloatArrays.of(FloatArrays.buffer(corners, 0, corners.length), 0, 4)),
            null,
            null,
            0,
            4));
  }

  private static float toClip(int pixel) {
    return pixel * 2f / Device.MAX_SIZE - 1;
  }

  private static Program vertexProgram() {
    Builder builder = new Builder();
    for (int i = 0; i < 4; i++) {
      builder.output(Slot.Kind.POSITION.at(i), builder.input(Slot.Kind.ATTRIBUTE.at(i)));
    }
    return builder.build();
  }
}
