package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.frame.Choices;

/**
 * The parameters of a texture (GL 2.1, table 3.18). Immutable, so the attribute stack can share.
 */
final class Parameters {
  /** A parameter and its initial value. The border colour, which has four values, comes last. */
  enum Name {
    MIN_FILTER(GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR),
    MAG_FILTER(GL_TEXTURE_MAG_FILTER, GL_LINEAR),
    WRAP_S(GL_TEXTURE_WRAP_S, GL_REPEAT),
    WRAP_T(GL_TEXTURE_WRAP_T, GL_REPEAT),
    WRAP_R(GL_TEXTURE_WRAP_R, GL_REPEAT),
    BASE_LEVEL(GL_TEXTURE_BASE_LEVEL, 0),
    MAX_LEVEL(GL_TEXTURE_MAX_LEVEL, 1000),
    MIN_LOD(GL_TEXTURE_MIN_LOD, -1000),
    MAX_LOD(GL_TEXTURE_MAX_LOD, 1000),
    LOD_BIAS(GL_TEXTURE_LOD_BIAS, 0),
    DEPTH_MODE(GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE),
    COMPARE_MODE(GL_TEXTURE_COMPARE_MODE, GL_NONE),
    COMPARE_FUNC(GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL),
    GENERATE_MIPMAP(GL_GENERATE_MIPMAP, GL_FALSE),
    PRIORITY(GL_TEXTURE_PRIORITY, 1),
    BORDER_COLOR(GL_TEXTURE_BORDER_COLOR, 0);

    private final int constant;
    private final int initial;

    Name(int constant, int initial) {
      this.constant = constant;
      this.initial = initial;
    }
  }

  /** A minification filter: within levels, and between them. */
  record Minify(Sampler.Filter filter, Sampler.Mipmap mipmap) {}

  static final Choices<Name> NAMES = names();

  static final Choices<Sampler.Filter> FILTERS =
      Choices.of(Sampler.Filter.values(), GL_NEAREST, GL_LINEAR);

  static final Choices<Minify> MIN_FILTERS =
      Choices.<Minify>none()
          .with(GL_NEAREST, new Minify(Sampler.Filter.NEAREST, Sampler.Mipmap.NONE))
          .with(GL_LINEAR, new Minify(Sampler.Filter.LINEAR, Sampler.Mipmap.NONE))
          .with(
              GL_NEAREST_MIPMAP_NEAREST, new Minify(Sampler.Filter.NEAREST, Sampler.Mipmap.NEAREST))
          .with(GL_LINEAR_MIPMAP_NEAREST, new Minify(Sampler.Filter.LINEAR, Sampler.Mipmap.NEAREST))
          .with(GL_NEAREST_MIPMAP_LINEAR, new Minify(Sampler.Filter.NEAREST, Sampler.Mipmap.LINEAR))
          .with(GL_LINEAR_MIPMAP_LINEAR, new Minify(Sampler.Filter.LINEAR, Sampler.Mipmap.LINEAR));

  static final Choices<Sampler.Wrap> CLAMPS =
      Choices.<Sampler.Wrap>none()
          .with(GL_CLAMP, Sampler.Wrap.CLAMP)
          .with(GL_CLAMP_TO_EDGE, Sampler.Wrap.CLAMP_TO_EDGE)
          .with(GL_CLAMP_TO_BORDER, Sampler.Wrap.CLAMP_TO_BORDER);

  static final Choices<Sampler.Wrap> WRAPS =
      CLAMPS
          .with(GL_REPEAT, Sampler.Wrap.REPEAT)
          .with(GL_MIRRORED_REPEAT, Sampler.Wrap.MIRRORED_REPEAT);

  static final Choices<BaseFormat> OLD_DEPTH_MODES =
      Choices.<BaseFormat>none()
          .with(GL_LUMINANCE, BaseFormat.LUMINANCE)
          .with(GL_INTENSITY, BaseFormat.INTENSITY)
          .with(GL_ALPHA, BaseFormat.ALPHA);

  /** With the one that ARB_texture_rg adds. */
  static final Choices<BaseFormat> DEPTH_MODES = OLD_DEPTH_MODES.with(GL_RED, BaseFormat.R);

  static final Choices<Boolean> COMPARE_MODES =
      Choices.of(new Boolean[] {false, true}, GL_NONE, GL_COMPARE_R_TO_TEXTURE).naming("GL_NONE");

  private static final Parameters INITIAL = initial();

  private static final Parameters INITIAL_OF_RECTANGLE =
      INITIAL
          .with(Name.MIN_FILTER, GL_LINEAR)
          .with(Name.WRAP_S, GL_CLAMP_TO_EDGE)
          .with(Name.WRAP_T, GL_CLAMP_TO_EDGE)
          .with(Name.WRAP_R, GL_CLAMP_TO_EDGE);

  /** Doubles, which hold both integers and floats exactly. */
  private final double[] values;

  private Parameters(double[] values) {
    this.values = values;
  }

  static Parameters initial(TextureTarget target) {
    return target == TextureTarget.RECTANGLE ? INITIAL_OF_RECTANGLE : INITIAL;
  }

  private static Parameters initial() {
    double[] values = new double[Name.BORDER_COLOR.ordinal() + 4];
    for (Name name : Name.values()) {
      values[name.ordinal()] = name.initial;
    }
    return new Parameters(values);
  }

  /** These parameters with one changed; this very object if it is no change. */
  Parameters with(Name name, double... value) {
    int at = name.ordinal();
    if (Arrays.equals(values, at, at + value.length, value, 0, value.length)) {
      return this;
    }
    double[] changed = values.clone();
    System.arraycopy(value, 0, changed, at, value.length);
    return new Parameters(changed);
  }

  int integer(Name name) {
    return (int) values[name.ordinal()];
  }

  float number(Name name) {
    return (float) values[name.ordinal()];
  }

  /** The meaning of a parameter whose value is a constant. */
  <T> T meaning(Name name, Choices<T> choices) {
    return choices.decode(Profile.GL_2_1, "param", integer(name));
  }

  float[] borderColor() {
    float[] color = new float[4];
    for (int c = 0; c < 4; c++) {
      color[c] = (float) values[Name.BORDER_COLOR.ordinal() + c];
    }
    return color;
  }

  private static Choices<Name> names() {
    Choices<Name> all = Choices.none();
    for (Name name : Name.values()) {
      all = all.with(name.constant, name);
    }
    return all;
  }
}
