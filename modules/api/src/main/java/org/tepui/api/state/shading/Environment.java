package org.tepui.api.state.shading;

import static org.tepui.GL.*;
import static org.tepui.api.state.frame.Group.UNNAMED;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Colors;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.frame.Values;
import org.tepui.api.state.shading.Combiner.Argument;
import org.tepui.api.state.shading.Combiner.Function;
import org.tepui.shader.glsl.language.Limits;

/** The texture environment of one unit. Every mode comes down to a pair of combiners. */
final class Environment {
  private static final Choices<Integer> MODES =
      Choices.of(GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE);

  private static final Choices<Function> ALPHA_FUNCTIONS =
      Choices.<Function>none()
          .with(GL_REPLACE, Function.REPLACE)
          .with(GL_MODULATE, Function.MODULATE)
          .with(GL_ADD, Function.ADD)
          .with(GL_ADD_SIGNED, Function.ADD_SIGNED)
          .with(GL_SUBTRACT, Function.SUBTRACT)
          .with(GL_INTERPOLATE, Function.INTERPOLATE);

  private static final Choices<Function> RGB_FUNCTIONS =
      ALPHA_FUNCTIONS.with(GL_DOT3_RGB, Function.DOT3_RGB).with(GL_DOT3_RGBA, Function.DOT3_RGBA);

  private static final Choices<Integer> OWN_SOURCES =
      Choices.of(GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS);

  private static final Choices<Integer> CROSSBAR_SOURCES = withEachUnit(OWN_SOURCES);

  private static final Choices<Integer> ALPHA_OPERANDS =
      Choices.of(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

  private static final Choices<Integer> RGB_OPERANDS =
      Choices.of(GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

  /** The parameters that select code, and the initial value of each. */
  private static final int[][] SETTINGS = {
    {GL_TEXTURE_ENV_MODE, GL_MODULATE},
    {GL_COMBINE_RGB, GL_MODULATE},
    {GL_COMBINE_ALPHA, GL_MODULATE},
    {GL_RGB_SCALE, 1},
    {GL_ALPHA_SCALE, 1},
    {GL_SRC0_RGB, GL_TEXTURE},
    {GL_SRC1_RGB, GL_PREVIOUS},
    {GL_SRC2_RGB, GL_CONSTANT},
    {GL_SRC0_ALPHA, GL_TEXTURE},
    {GL_SRC1_ALPHA, GL_PREVIOUS},
    {GL_SRC2_ALPHA, GL_CONSTANT},
    {GL_OPERAND0_RGB, GL_SRC_COLOR},
    {GL_OPERAND1_RGB, GL_SRC_COLOR},
    {GL_OPERAND2_RGB, GL_SRC_ALPHA},
    {GL_OPERAND0_ALPHA, GL_SRC_ALPHA},
    {GL_OPERAND1_ALPHA, GL_SRC_ALPHA},
    {GL_OPERAND2_ALPHA, GL_SRC_ALPHA}
  };

  private static final Choices<Integer> PLACES = places();

  private final Profile profile;
  private final int unit;
  private final Cell.Ints settings;
  private final Cell.Floats color;

  Environment(Profile profile, int unit, Group code, Group colors) {
    this.profile = profile;
    this.unit = unit;
    int[] initial = new int[SETTINGS.length];
    for (int i = 0; i < initial.length; i++) {
      initial[i] = SETTINGS[i][1];
    }
    settings = code.ints(UNNAMED, initial);
    color = colors.normalized(UNNAMED, 0, 0, 0, 0);
  }

  float[] color() {
    return color.all();
  }

  void set(int pname, Values param) {
    if (pname == GL_TEXTURE_ENV_COLOR) {
      color.set(Colors.saturate(param.color()));
      return;
    }
    int place = PLACES.decode(profile, "pname", pname);
    int value = param.integer();
    if (pname != GL_RGB_SCALE && pname != GL_ALPHA_SCALE) {
      choices(pname).decode(profile, "param", value);
    } else if (value != param.number() || (value != 1 && value != 2 && value != 4)) {
      throw GlError.invalidValue("param", param.number(), "1, 2 or 4");
    }
    if (value != settings.get(place)) {
      int[] changed = new int[SETTINGS.length];
      for (int i = 0; i < changed.length; i++) {
        changed[i] = i == place ? value : settings.get(i);
      }
      settings.set(changed);
    }
  }

  void get(int pname, Results params) {
    if (pname == GL_TEXTURE_ENV_COLOR) {
      color.get(params);
    } else {
      params.put(setting(pname));
    }
  }

  /** The combiner of the colour, for a texture of a format (tables 3.21 and 3.22). */
  Combiner rgb(BaseFormat base) {
    int mode = setting(GL_TEXTURE_ENV_MODE);
    if (mode == GL_COMBINE) {
      return combiner(GL_COMBINE_RGB, GL_SRC0_RGB, GL_OPERAND0_RGB, GL_RGB_SCALE);
    }
    if (mode != GL_DECAL) {
      return base == BaseFormat.ALPHA ? Combiner.KEEP : simple(mode);
    }
    return switch (base) {
      case R, RG, RGB -> simple(GL_REPLACE);
      case RGBA ->
          Combiner.of(
              Function.INTERPOLATE,
              Argument.of(unit),
              Argument.of(Argument.PREVIOUS),
              new Argument(unit, true, false));
      default -> Combiner.KEEP;
    };
  }

  /** The combiner of the alpha. */
  Combiner alpha(BaseFormat base) {
    int mode = setting(GL_TEXTURE_ENV_MODE);
    if (mode == GL_COMBINE) {
      return setting(GL_COMBINE_RGB) == GL_DOT3_RGBA
          ? combiner(GL_COMBINE_RGB, GL_SRC0_RGB, GL_OPERAND0_RGB, GL_ALPHA_SCALE)
          : combiner(GL_COMBINE_ALPHA, GL_SRC0_ALPHA, GL_OPERAND0_ALPHA, GL_ALPHA_SCALE);
    }
    if (mode == GL_DECAL || !(base.hasAlpha() || base == BaseFormat.INTENSITY)) {
      return Combiner.KEEP;
    }
    return simple(base == BaseFormat.INTENSITY || mode == GL_REPLACE ? mode : GL_MODULATE);
  }

  private Combiner simple(int mode) {
    Argument texture = Argument.of(unit);
    Argument previous = Argument.of(Argument.PREVIOUS);
    return switch (mode) {
      case GL_REPLACE -> Combiner.of(Function.REPLACE, texture);
      case GL_MODULATE -> Combiner.of(Function.MODULATE, texture, previous);
      case GL_ADD -> Combiner.of(Function.ADD, texture, previous);
      default ->
          Combiner.of(Function.INTERPOLATE, Argument.of(Argument.CONSTANT), previous, texture);
    };
  }

  private Combiner combiner(int functionName, int firstSource, int firstOperand, int scaleName) {
    Function function = RGB_FUNCTIONS.decode(profile, "param", setting(functionName));
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < function.arguments(); i++) {
      int operand = setting(firstOperand + i);
      arguments.add(
          new Argument(
              source(setting(firstSource + i)),
              operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA,
              operand == GL_ONE_MINUS_SRC_COLOR || operand == GL_ONE_MINUS_SRC_ALPHA));
    }
    return new Combiner(function, arguments, setting(scaleName));
  }

  private int source(int constant) {
    return switch (constant) {
      case GL_TEXTURE -> unit;
      case GL_CONSTANT -> Argument.CONSTANT;
      case GL_PRIMARY_COLOR -> Argument.PRIMARY;
      case GL_PREVIOUS -> Argument.PREVIOUS;
      default -> constant - GL_TEXTURE0;
    };
  }

  private int setting(int pname) {
    return settings.get(PLACES.decode(profile, "pname", pname));
  }

  private Choices<?> choices(int pname) {
    return switch (pname) {
      case GL_TEXTURE_ENV_MODE -> MODES;
      case GL_COMBINE_RGB -> RGB_FUNCTIONS;
      case GL_COMBINE_ALPHA -> ALPHA_FUNCTIONS;
      case GL_OPERAND0_RGB, GL_OPERAND1_RGB, GL_OPERAND2_RGB -> RGB_OPERANDS;
      case GL_OPERAND0_ALPHA, GL_OPERAND1_ALPHA, GL_OPERAND2_ALPHA -> ALPHA_OPERANDS;
      default -> profile.version() >= 14 ? CROSSBAR_SOURCES : OWN_SOURCES;
    };
  }

  private static Choices<Integer> withEachUnit(Choices<Integer> others) {
    Choices<Integer> all = others;
    for (int i = 0; i < Limits.TEXTURE_COORDS; i++) {
      all = all.with(GL_TEXTURE0 + i, GL_TEXTURE0 + i);
    }
    return all;
  }

  private static Choices<Integer> places() {
    Choices<Integer> all = Choices.none();
    for (int i = 0; i < SETTINGS.length; i++) {
      all = all.with(SETTINGS[i][0], i);
    }
    return all;
  }
}
