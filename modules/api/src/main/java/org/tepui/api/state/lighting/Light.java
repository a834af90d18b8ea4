package org.tepui.api.state.lighting;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Values;
import org.tepui.api.state.transform.Matrix;

/** One light. Its position and direction are in eye coordinates; its arrays must not be changed. */
public final class Light {
  private static final float NO_SPOT = 180;

  /** The parameters in the order of their constants, which are consecutive. */
  static final Choices<Integer> PARAMETERS =
      Choices.of(
          GL_AMBIENT,
          GL_DIFFUSE,
          GL_SPECULAR,
          GL_POSITION,
          GL_SPOT_DIRECTION,
          GL_SPOT_EXPONENT,
          GL_SPOT_CUTOFF,
          GL_CONSTANT_ATTENUATION,
          GL_LINEAR_ATTENUATION,
          GL_QUADRATIC_ATTENUATION);

  private final Cell.Flag enabled;
  private final Cell.Floats[] parameters;

  Light(Group group, int index) {
    float level = index == 0 ? 1 : 0;
    enabled = group.capability(GL_LIGHT0 + index, false);
    parameters =
        new Cell.Floats[] {
          group.normalized(Group.UNNAMED, 0, 0, 0, 1),
          group.normalized(Group.UNNAMED, level, level, level, 1),
          group.normalized(Group.UNNAMED, level, level, level, 1),
          group.floats(Group.UNNAMED, 0, 0, 1, 0),
          group.floats(Group.UNNAMED, 0, 0, -1),
          group.floats(Group.UNNAMED, 0),
          group.floats(Group.UNNAMED, NO_SPOT),
          group.floats(Group.UNNAMED, 1),
          group.floats(Group.UNNAMED, 0),
          group.floats(Group.UNNAMED, 0)
        };
  }

  public boolean isEnabled() {
    return enabled.isOn();
  }

  /** A parameter such as {@code GL_DIFFUSE}. */
  public float[] get(int pname) {
    return cell(pname).all();
  }

  public boolean isPositional() {
    return get(GL_POSITION)[3] != 0;
  }

  public boolean isSpot() {
    return cell(GL_SPOT_CUTOFF).get() != NO_SPOT;
  }

  public boolean isAttenuated() {
    return isPositional()
        && (cell(GL_CONSTANT_ATTENUATION).get() != 1
            || cell(GL_LINEAR_ATTENUATION).get() != 0
            || cell(GL_QUADRATIC_ATTENUATION).get() != 0);
  }

  /** The cosine of the cutoff angle. */
  public float cosCutoff() {
    return isSpot() ? (float) StrictMath.cos(Math.toRadians(cell(GL_SPOT_CUTOFF).get())) : -1;
  }

  Cell.Floats cell(int pname) {
    return parameters[pname - GL_AMBIENT];
  }

  /** Checks a parameter's values, and brings them into the form in which they are kept. */
  static float[] convert(int pname, Values params, Matrix modelview) {
    return switch (pname) {
      case GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR -> params.color();
      case GL_POSITION -> modelview.transform(params.numbers(4));
      case GL_SPOT_DIRECTION ->
          Arrays.copyOf(modelview.transform(Arrays.copyOf(params.numbers(3), 4)), 3);
      case GL_SPOT_EXPONENT -> upTo(Lighting.MAX_EXPONENT, params.number());
      case GL_SPOT_CUTOFF -> upTo(params.number() == NO_SPOT ? NO_SPOT : 90, params.number());
      default -> upTo(Float.POSITIVE_INFINITY, params.number());
    };
  }

  private static float[] upTo(float greatest, float value) {
    Checks.inRange("param", value, 0, greatest);
    return new float[] {value};
  }
}
