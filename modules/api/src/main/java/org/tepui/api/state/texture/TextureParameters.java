package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Comparisons;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.frame.Values;
import org.tepui.api.state.texture.Parameters.Name;

/** Setting and querying the parameters of textures (GL 2.1, section 3.8.4). */
public final class TextureParameters {
  private final Profile profile;
  private final Textures textures;

  public TextureParameters(Profile profile, Textures textures) {
    this.profile = profile;
    this.textures = textures;
  }

  public void glTexParameter(int target, int pname, Values param) {
    TextureObject texture = textures.bound(TextureTarget.ALL.decode(profile, "target", target));
    Name name = Parameters.NAMES.decode(profile, "pname", pname);
    Parameters old = texture.parameters();
    if (name == Name.BORDER_COLOR) {
      float[] color = param.color();
      double[] clamped = new double[color.length];
      for (int c = 0; c < color.length; c++) {
        clamped[c] = Checks.saturate(color[c]);
      }
      texture.setParameters(old.with(name, clamped));
    } else {
      boolean rectangle = texture.target() == TextureTarget.RECTANGLE;
      texture.setParameters(old.with(name, checked(name, param, rectangle)));
    }
  }

  public void glGetTexParameter(int target, int pname, Results params) {
    Parameters parameters =
        textures.bound(TextureTarget.ALL.decode(profile, "target", target)).parameters();
    if (pname == GL_TEXTURE_RESIDENT && !profile.es()) {
      params.put(true);
      return;
    }
    Name name = Parameters.NAMES.decode(profile, "pname", pname);
    switch (name) {
      case BORDER_COLOR -> params.putNormalized(parameters.borderColor());
      case PRIORITY -> params.putNormalized(parameters.number(name));
      case MIN_LOD, MAX_LOD, LOD_BIAS -> params.put(parameters.number(name));
      default -> params.put(parameters.integer(name));
    }
  }

  private double checked(Name name, Values param, boolean rectangle) {
    return switch (name) {
      case MIN_FILTER -> oneOf(rectangle ? Parameters.FILTERS : Parameters.MIN_FILTERS, param);
      case MAG_FILTER -> oneOf(Parameters.FILTERS, param);
      case WRAP_S, WRAP_T, WRAP_R -> oneOf(rectangle ? Parameters.CLAMPS : Parameters.WRAPS, param);
      case DEPTH_MODE ->
          oneOf(
              Constants.exists(GL_RG, profile)
                  ? Parameters.DEPTH_MODES
                  : Parameters.OLD_DEPTH_MODES,
              param);
      case COMPARE_MODE -> oneOf(Parameters.COMPARE_MODES, param);
      case COMPARE_FUNC -> oneOf(Comparisons.ALL, param);
      case BASE_LEVEL, MAX_LEVEL -> level(param.integer(), rectangle && name == Name.BASE_LEVEL);
      case GENERATE_MIPMAP -> param.flag() ? GL_TRUE : GL_FALSE;
      case PRIORITY -> Checks.saturate(param.number());
      default -> param.number();
    };
  }

  private int oneOf(Choices<?> choices, Values param) {
    choices.decode(profile, "param", param.integer());
    return param.integer();
  }

  private static int level(int level, boolean mustBeZero) {
    Checks.notNegative("param", level);
    if (mustBeZero && level != 0) {
      throw GlError.invalidOperation(
          "param is " + level + "; a rectangle texture has only level 0");
    }
    return level;
  }
}
