package org.tepui.api.state.draw;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Viewport;
import org.tepui.api.state.fragment.Scissor;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Memo;
import org.tepui.api.state.frame.Watch;
import org.tepui.api.state.raster.Lines;
import org.tepui.api.state.raster.Polygons;
import org.tepui.api.state.seam.FixedFragment;
import org.tepui.api.state.transform.ViewportState;

/** The renderer's viewport and rasterizer state, each rebuilt only when its sources change. */
final class RasterStage {
  private final VertexState vertex;
  private final Lines lines;
  private final Polygons polygons;
  private final Scissor scissor;
  private final FixedFragment fixedFragment;
  private final Watch viewportWatch;
  private final Watch projectionWatch;
  private final Watch rasterizerWatch;
  private final Memo<Rasterizer> recent = new Memo<>();
  private @Nullable Viewport viewport;
  private boolean clipsInEyeSpace;
  private Rasterizer rasterizer = Rasterizer.DEFAULT;
  private boolean vertexShader;
  private int replacedCoords;
  private int[] stipple = {};

  RasterStage(Frame frame, VertexState vertex, Scissor scissor, FixedFragment fixedFragment) {
    this.vertex = vertex;
    this.scissor = scissor;
    this.fixedFragment = fixedFragment;
    lines = frame.install(new Lines(frame.registry()));
    polygons = frame.install(new Polygons(frame));
    viewportWatch =
        new Watch(vertex.viewport().changes(), vertex.clipPlanes().changes(), scissor.changes());
    projectionWatch = new Watch(vertex.transforms().projectionChanges());
    rasterizerWatch =
        new Watch(
            vertex.points().changes(),
            lines.changes(),
            polygons.changes(),
            vertex.lighting().modelChanges());
  }

  /** A program that writes no clip vertex is clipped by its position, in clip space. */
  Viewport viewport(boolean inEyeSpace) {
    boolean planesMoved =
        (projectionWatch.changed() && !inEyeSpace) || clipsInEyeSpace != inEyeSpace;
    if (viewportWatch.changed()
        || viewport == null
        || (planesMoved && viewport.clipPlanes().length > 0)) {
      ViewportState window = vertex.viewport();
      float[] planes = vertex.clipPlanes().enabledPlanes(inEyeSpace);
      viewport = new Viewport(window.area(), window.near(), window.far(), scissor.area(), planes);
    }
    clipsInEyeSpace = inEyeSpace;
    return viewport;
  }

  Rasterizer rasterizer(boolean newVertexShader, boolean multisample) {
    if (rasterizerWatch.changed()
        || vertexShader != newVertexShader
        || rasterizer.multisample() != multisample
        || replacedCoords != fixedFragment.replacedCoords()
        || !Arrays.equals(stipple, fixedFragment.polygonStipple())) {
      vertexShader = newVertexShader;
      replacedCoords = fixedFragment.replacedCoords();
      stipple = fixedFragment.polygonStipple();
      rasterizer =
          recent.intern(
              new Rasterizer(
                  vertex.points().state(vertexShader, replacedCoords),
                  lines.state(),
                  polygons.state(stipple),
                  vertex.lighting().isFlat(),
                  vertex.lighting().isTwoSided(vertexShader),
                  multisample));
    }
    return rasterizer;
  }
}
