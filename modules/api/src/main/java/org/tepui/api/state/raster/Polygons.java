package org.tepui.api.state.raster;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rasterizer.Mode;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Faces;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;

/** Facing, culling, polygon modes and depth offset. */
public final class Polygons {
  private static final Choices<Mode> MODES =
      Choices.of(new Mode[] {Mode.POINT, Mode.LINE, Mode.FILL}, GL_POINT, GL_LINE, GL_FILL);
  private static final Choices<Integer> WINDINGS = Choices.of(GL_CW, GL_CCW);

  private final Profile profile;
  private final Group group;
  private final Cell.Flag culling;
  private final Cell.Choice<Faces> culled;
  private final Cell.Ints frontFace;
  private final Cell.Choice<Mode> frontMode;
  private final Cell.Choice<Mode> backMode;
  private final Cell.Flag offsetPoints;
  private final Cell.Flag offsetLines;
  private final Cell.Flag offsetFill;
  private final Cell.Floats offsetFactor;
  private final Cell.Floats offsetUnits;
  private final Cell.Flag stippled;

  public Polygons(Frame frame) {
    profile = frame.profile();
    group = frame.registry().group(GL_POLYGON_BIT);
    culling = group.capability(GL_CULL_FACE, false);
    culled = group.choice(GL_CULL_FACE_MODE, Faces.ALL, Faces.BACK);
    frontFace = group.ints(GL_FRONT_FACE, GL_CCW);
    frontMode = group.choice(Group.UNNAMED, MODES, Mode.FILL);
    backMode = group.choice(Group.UNNAMED, MODES, Mode.FILL);
    offsetPoints = group.capability(GL_POLYGON_OFFSET_POINT, false);
    offsetLines = group.capability(GL_POLYGON_OFFSET_LINE, false);
    offsetFill = group.capability(GL_POLYGON_OFFSET_FILL, false);
    offsetFactor = group.floats(GL_POLYGON_OFFSET_FACTOR, 0);
    offsetUnits = group.floats(GL_POLYGON_OFFSET_UNITS, 0);
    stippled = group.capability(GL_POLYGON_STIPPLE, false);
    // Kept, but polygons are antialiased only by multisampling.
    group.capability(GL_POLYGON_SMOOTH, false);
    frame
        .registry()
        .query(
            GL_POLYGON_MODE,
            out -> out.put(MODES.encode(frontMode.get()), MODES.encode(backMode.get())));
  }

  public void glCullFace(int mode) {
    culled.set(Faces.ALL.decode(profile, "mode", mode));
  }

  public void glFrontFace(int mode) {
    frontFace.set(WINDINGS.decode(profile, "mode", mode));
  }

  public void glPolygonMode(int face, int mode) {
    Faces faces = Faces.ALL.decode(profile, "face", face);
    Mode newMode = MODES.decode(profile, "mode", mode);
    if (faces.front()) {
      frontMode.set(newMode);
    }
    if (faces.back()) {
      backMode.set(newMode);
    }
  }

  public void glPolygonOffset(float factor, float units) {
    offsetFactor.set(factor);
    offsetUnits.set(units);
  }

  public Changes changes() {
    return group;
  }

  public Rasterizer.Polygons state(int[] stipple) {
    return new Rasterizer.Polygons(
        frontFace.get() == GL_CW,
        face(frontMode.get(), culled.get().front()),
        face(backMode.get(), culled.get().back()),
        offsetFactor.get(),
        offsetUnits.get(),
        stippled.isOn() ? stipple : null);
  }

  private Rasterizer.Face face(Mode mode, boolean chosenForCulling) {
    if (culling.isOn() && chosenForCulling) {
      return new Rasterizer.Face(Mode.CULL, false);
    }
    Cell.Flag offset =
        mode == Mode.FILL ? offsetFill : mode == Mode.LINE ? offsetLines : offsetPoints;
    return new Rasterizer.Face(mode, offset.isOn());
  }
}
