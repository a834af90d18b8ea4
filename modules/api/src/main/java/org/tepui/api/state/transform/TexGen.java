package org.tepui.api.state.transform;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.frame.Values;
import org.tepui.shader.glsl.language.Limits;

/** Generated texture coordinates (GL 2.1, section 2.11.4). Coordinates count from s = 0. */
public final class TexGen {
  /** How a coordinate is generated. Each later mode serves fewer coordinates. */
  public enum Mode {
    OBJECT_LINEAR,
    EYE_LINEAR,
    REFLECTION_MAP,
    NORMAL_MAP,
    SPHERE_MAP
  }

  private static final Choices<Mode> Q_MODES =
      Choices.<Mode>none()
          .with(GL_OBJECT_LINEAR, Mode.OBJECT_LINEAR)
          .with(GL_EYE_LINEAR, Mode.EYE_LINEAR);
  private static final Choices<Mode> R_MODES =
      Q_MODES.with(GL_REFLECTION_MAP, Mode.REFLECTION_MAP).with(GL_NORMAL_MAP, Mode.NORMAL_MAP);
  private static final Choices<Mode> MODES = R_MODES.with(GL_SPHERE_MAP, Mode.SPHERE_MAP);
  private static final Choices<Integer> PARAMETERS =
      Choices.of(GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE, GL_EYE_PLANE);

  private record Coordinate(
      Cell.Flag enabled, Cell.Choice<Mode> mode, Cell.Floats objectPlane, Cell.Floats eyePlane) {}

  private final Profile profile;
  private final ActiveTexture activeTexture;
  private final Transforms transforms;
  private final Group group;
  private final Coordinate[][] units = new Coordinate[Limits.TEXTURE_COORDS][4];

  public TexGen(Frame frame, ActiveTexture activeTexture, Transforms transforms) {
    this.profile = frame.profile();
    this.activeTexture = activeTexture;
    this.transforms = transforms;
    group = frame.registry().group(GL_TEXTURE_BIT);
    for (int c = 0; c < 4; c++) {
      float[] plane = {c == 0 ? 1 : 0, c == 1 ? 1 : 0, 0, 0};
      for (Coordinate[] unit : units) {
        unit[c] =
            new Coordinate(
                group.capability(Group.UNNAMED, false),
                group.choice(Group.UNNAMED, MODES, Mode.EYE_LINEAR),
                group.floats(Group.UNNAMED, plane),
                group.floats(Group.UNNAMED, plane));
      }
      int coord = GL_S + c;
      frame.registry().selectedCapability(GL_TEXTURE_GEN_S + c, () -> select(coord).enabled);
    }
  }

  public void glTexGen(int coord, int pname, Values params) {
    Coordinate coordinate = select(coord);
    switch (PARAMETERS.decode(profile, "pname", pname)) {
      case GL_OBJECT_PLANE -> coordinate.objectPlane.set(params.numbers(4));
      case GL_EYE_PLANE ->
          coordinate.eyePlane.set(transforms.modelview().transformPlane(params.numbers(4)));
      default -> {
        Choices<Mode> modes = coord == GL_Q ? Q_MODES : coord == GL_R ? R_MODES : MODES;
        coordinate.mode.set(modes.decode(profile, "param", params.integer()));
      }
    }
  }

  public void glGetTexGen(int coord, int pname, Results out) {
    Coordinate coordinate = select(coord);
    switch (PARAMETERS.decode(profile, "pname", pname)) {
      case GL_OBJECT_PLANE -> coordinate.objectPlane.get(out);
      case GL_EYE_PLANE -> coordinate.eyePlane.get(out);
      default -> coordinate.mode.get(out);
    }
  }

  /** Null if the coordinate is not generated. */
  public @Nullable Mode mode(int unit, int coordinate) {
    Coordinate state = units[unit][coordinate];
    return state.enabled.isOn() ? state.mode.get() : null;
  }

  public float[] objectPlane(int unit, int coordinate) {
    return units[unit][coordinate].objectPlane.all();
  }

  public float[] eyePlane(int unit, int coordinate) {
    return units[unit][coordinate].eyePlane.all();
  }

  public Changes changes() {
    return group;
  }

  private Coordinate select(int coord) {
    return units[activeTexture.fixedUnit()][Checks.indexFrom("coord", coord, GL_S, 4)];
  }
}
