package org.tepui.api.state.shading;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Colors;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Values;

/**
 * The state of fog, and of the colour sum that shares its group (GL 2.1, sections 3.9 and 3.10).
 */
public final class Fog {
  enum Mode {
    LINEAR,
    EXP,
    EXP2
  }

  private static final Choices<Mode> MODES = Choices.of(Mode.values(), GL_LINEAR, GL_EXP, GL_EXP2);
  private static final Choices<Integer> SOURCES = Choices.of(GL_FRAGMENT_DEPTH, GL_FOG_COORD);
  private static final Choices<Integer> NAMES =
      Choices.of(
          GL_FOG_MODE,
          GL_FOG_DENSITY,
          GL_FOG_START,
          GL_FOG_END,
          GL_FOG_COLOR,
          GL_FOG_INDEX,
          GL_FOG_COORD_SRC);

  private final Profile profile;
  private final Group code;
  private final Cell.Flag enabled;
  private final Cell.Flag colorSum;
  private final Cell.Choice<Mode> mode;
  private final Cell.Choice<Integer> source;
  private final Group numbers;
  private final Cell.Floats color;
  private final Cell.Floats density;
  private final Cell.Floats start;
  private final Cell.Floats end;
  private final Cell.Floats index;

  public Fog(Frame frame) {
    profile = frame.profile();
    code = frame.registry().group(GL_FOG_BIT);
    enabled = code.capability(GL_FOG, false);
    colorSum = code.capability(GL_COLOR_SUM, false);
    mode = code.choice(GL_FOG_MODE, MODES, Mode.EXP);
    source = code.choice(GL_FOG_COORD_SRC, SOURCES, GL_FRAGMENT_DEPTH);
    numbers = frame.registry().group(GL_FOG_BIT);
    color = numbers.normalized(GL_FOG_COLOR, 0, 0, 0, 0);
    density = numbers.floats(GL_FOG_DENSITY, 1);
    start = numbers.floats(GL_FOG_START, 0);
    end = numbers.floats(GL_FOG_END, 1);
    index = numbers.floats(GL_FOG_INDEX, 0);
  }

  public void glFog(int pname, Values param) {
    switch (NAMES.decode(profile, "pname", pname)) {
      case GL_FOG_MODE -> mode.set(MODES.decode(profile, "param", param.integer()));
      case GL_FOG_COORD_SRC -> source.set(SOURCES.decode(profile, "param", param.integer()));
      case GL_FOG_COLOR -> color.set(Colors.saturate(param.color()));
      case GL_FOG_START -> start.set(param.number());
      case GL_FOG_END -> end.set(param.number());
      case GL_FOG_INDEX -> index.set(param.number());
      default -> {
        Checks.inRange("param", param.number(), 0, Float.POSITIVE_INFINITY);
        density.set(param.number());
      }
    }
  }

  /** In an array that never changes. */
  public float[] color() {
    return color.all();
  }

  public float density() {
    return density.get();
  }

  public float start() {
    return start.get();
  }

  public float end() {
    return end.get();
  }

  /** One over the distance from start to end; 1 where there is no distance. */
  float scale() {
    return end() == start() ? 1 : 1 / (end() - start());
  }

  /** Touched when the colour, the density, the start or the end changes. */
  Changes numbers() {
    return numbers;
  }

  /** Whether fog goes by the fog coordinate, rather than by the distance from the eye. */
  public boolean usesFogCoord() {
    return source.get() == GL_FOG_COORD;
  }

  /** Touched when a change needs another program. */
  Changes code() {
    return code;
  }

  /** Null while fog is disabled. */
  @Nullable Mode mode() {
    return enabled.isOn() ? mode.get() : null;
  }

  boolean sumsColors() {
    return colorSum.isOn();
  }
}
