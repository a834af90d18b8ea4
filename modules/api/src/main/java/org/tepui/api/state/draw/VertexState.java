package org.tepui.api.state.draw;

import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.lighting.Lighting;
import org.tepui.api.state.lighting.Materials;
import org.tepui.api.state.raster.Points;
import org.tepui.api.state.transform.ClipPlanes;
import org.tepui.api.state.transform.TexGen;
import org.tepui.api.state.transform.Transforms;
import org.tepui.api.state.transform.ViewportState;

/** The topics that the vertex stage reads, whether it is fixed function or GLSL. */
public record VertexState(
    CurrentValues current,
    Transforms transforms,
    TexGen texGen,
    ClipPlanes clipPlanes,
    ViewportState viewport,
    Lighting lighting,
    Materials materials,
    Points points) {

  /** Creates and installs the topics. */
  public static VertexState install(Frame frame, ActiveTexture activeTexture) {
    var current = new CurrentValues(frame.registry(), activeTexture);
    var transforms = frame.install(new Transforms(frame, activeTexture));
    return new VertexState(
        current,
        transforms,
        frame.install(new TexGen(frame, activeTexture, transforms)),
        frame.install(new ClipPlanes(frame.registry(), transforms)),
        frame.install(new ViewportState(frame.registry())),
        frame.install(new Lighting(frame, transforms)),
        frame.install(new Materials(frame, current)),
        frame.install(new Points(frame)));
  }
}
