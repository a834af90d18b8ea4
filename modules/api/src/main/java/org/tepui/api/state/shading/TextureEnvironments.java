package org.tepui.api.state.shading;

import static org.tepui.GL.*;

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
import org.tepui.api.state.texture.TextureUnits;
import org.tepui.shader.glsl.language.Limits;

/** The state of {@code glTexEnv} (GL 2.1, section 3.8.13). */
public final class TextureEnvironments {
  private static final Choices<Integer> TARGETS =
      Choices.of(GL_TEXTURE_ENV, GL_TEXTURE_FILTER_CONTROL, GL_POINT_SPRITE);
  private static final Choices<Integer> FILTER_CONTROLS = Choices.of(GL_TEXTURE_LOD_BIAS);
  private static final Choices<Integer> SPRITE_CONTROLS = Choices.of(GL_COORD_REPLACE);

  private final Profile profile;
  private final ActiveTexture active;
  private final TextureUnits units;
  private final Group code;
  private final Group colors;
  private final Environment[] environments = new Environment[Limits.TEXTURE_COORDS];
  private final Cell.Ints replacedCoords;

  public TextureEnvironments(Frame frame, ActiveTexture active, TextureUnits units) {
    this.profile = frame.profile();
    this.active = active;
    this.units = units;
    code = frame.registry().group(GL_TEXTURE_BIT);
    colors = frame.registry().group(GL_TEXTURE_BIT);
    for (int unit = 0; unit < environments.length; unit++) {
      environments[unit] = new Environment(profile, unit, code, colors);
    }
    replacedCoords = frame.registry().group(GL_POINT_BIT).ints(Group.UNNAMED, 0);
  }

  public void glTexEnv(int target, int pname, Values param) {
    switch (TARGETS.decode(profile, "target", target)) {
      case GL_TEXTURE_ENV -> environments[active.fixedUnit()].set(pname, param);
      case GL_TEXTURE_FILTER_CONTROL -> lodBias(pname).set(param.number());
      default -> {
        int bit = coordReplaceBit(pname);
        Checks.inRange("param", param.integer(), GL_FALSE, GL_TRUE);
        replacedCoords.set(param.flag() ? replacedCoords.get() | bit : replacedCoords.get() & ~bit);
      }
    }
  }

  public void glGetTexEnv(int target, int pname, Results params) {
    switch (TARGETS.decode(profile, "target", target)) {
      case GL_TEXTURE_ENV -> environments[active.fixedUnit()].get(pname, params);
      case GL_TEXTURE_FILTER_CONTROL -> lodBias(pname).get(params);
      default -> params.put((replacedCoords.get() & coordReplaceBit(pname)) != 0);
    }
  }

  /** The constant colour of a unit, in an array that never changes. */
  public float[] color(int unit) {
    return environments[unit].color();
  }

  /** Touched when a constant colour changes. */
  Changes colors() {
    return colors;
  }

  /** The texture coordinate sets that point sprites replace, the first in bit 0. */
  public int replacedCoords() {
    return replacedCoords.get();
  }

  /** Touched when a change needs another program. */
  Changes code() {
    return code;
  }

  Environment of(int unit) {
    return environments[unit];
  }

  private Cell.Floats lodBias(int pname) {
    FILTER_CONTROLS.decode(profile, "pname", pname);
    return units.lodBias();
  }

  private int coordReplaceBit(int pname) {
    SPRITE_CONTROLS.decode(profile, "pname", pname);
    return 1 << active.fixedUnit();
  }
}
