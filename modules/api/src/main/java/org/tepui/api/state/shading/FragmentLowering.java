package org.tepui.api.state.shading;

import static org.tepui.shader.ir.Functions.exp2;
import static org.tepui.shader.ir.Functions.lerp;
import static org.tepui.shader.ir.Functions.saturate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.state.shading.Combiner.Argument;
import org.tepui.api.state.shading.FragmentKey.Stage;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** Builds the fixed-function fragment program, one stage of the specification after another. */
final class FragmentLowering {
  // The words of the uniforms, which start with each unit's constant colour.
  private static final int FOG_COLOR = 4 * Limits.TEXTURE_COORDS;
  private static final int FOG_DENSITY = FOG_COLOR + 4;
  private static final int FOG_END = FOG_DENSITY + 1;
  private static final int FOG_SCALE = FOG_END + 1;

  private static final double LOG2_E = 1.4426950408889634;

  private final Builder builder = new Builder();
  private final List<Value> primary = inputs(Slot.Kind.COLOR, 0);
  private final Map<Integer, List<Value>> texels = new HashMap<>();
  private List<Value> color = primary;

  private FragmentLowering() {}

  static Program lower(FragmentKey key) {
    return new FragmentLowering().build(key);
  }

  /** The uniforms of any of these programs. */
  static int[] uniforms(TextureEnvironments environments, Fog fog) {
    float[] numbers = new float[FOG_SCALE + 1];
    for (int unit = 0; unit < Limits.TEXTURE_COORDS; unit++) {
      System.arraycopy(environments.color(unit), 0, numbers, 4 * unit, 4);
    }
    System.arraycopy(fog.color(), 0, numbers, FOG_COLOR, 4);
    numbers[FOG_DENSITY] = fog.density();
    numbers[FOG_END] = fog.end();
    numbers[FOG_SCALE] = fog.scale();
    int[] words = new int[numbers.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = Float.floatToRawIntBits(numbers[i]);
    }
    return words;
  }

  private Program build(FragmentKey key) {
    for (int sampler = 0; sampler < key.stages().size(); sampler++) {
      lookUp(key.stages().get(sampler), sampler);
    }
    for (Stage stage : key.stages()) {
      applyTexture(stage);
    }
    if (key.sumsColors()) {
      addSecondaryColor();
    }
    if (key.fog() != null) {
      applyFog(key.fog());
    }
    for (int c = 0; c < 4; c++) {
      builder.output(Slot.Kind.FRAG_COLOR.at(c), color.get(c));
    }
    return builder.build();
  }

  private void lookUp(Stage stage, int sampler) {
    List<Value> strq = inputs(Slot.Kind.TEX_COORD, stage.unit());
    List<Value> str = new ArrayList<>();
    // A cube map takes a direction, which q does not change.
    Value scale =
        stage.shape() == Sampler.Shape.CUBE
            ? builder.constant(1f)
            : builder.constant(1f).div(strq.get(3));
    for (Value coordinate : strq.subList(0, 3)) {
      str.add(coordinate.mul(scale));
    }
    int count =
        switch (stage.shape()) {
          case LINE -> 1;
          case PLANE, RECTANGLE -> 2;
          case VOLUME, CUBE -> 3;
        };
    Value reference = !stage.compares() ? null : count == 3 ? strq.get(3) : str.get(2);
    Lookup lookup =
        new Lookup(sampler, str.subList(0, count), reference, Lookup.Level.IMPLICIT, List.of());
    texels.put(stage.unit(), builder.sample(lookup));
  }

  /** A unit that refers to another one with no texture is skipped (ARB_texture_env_crossbar). */
  private void applyTexture(Stage stage) {
    if (hasSources(stage.rgb()) && hasSources(stage.alpha())) {
      List<Value> result = new ArrayList<>();
      for (int c = 0; c < 4; c++) {
        result.add(combine(stage.unit(), c < 3 ? stage.rgb() : stage.alpha(), c));
      }
      color = result;
    }
  }

  private boolean hasSources(Combiner combiner) {
    for (Argument argument : combiner.arguments()) {
      if (argument.source() >= 0 && !texels.containsKey(argument.source())) {
        return false;
      }
    }
    return true;
  }

  private Value combine(int unit, Combiner combiner, int channel) {
    List<Value> in = arguments(unit, combiner, channel);
    Value result =
        switch (combiner.function()) {
          case REPLACE -> in.get(0);
          case MODULATE -> in.get(0).mul(in.get(1));
          case ADD -> in.get(0).add(in.get(1));
          case ADD_SIGNED -> in.get(0).add(in.get(1)).sub(0.5);
          case SUBTRACT -> in.get(0).sub(in.get(1));
          case INTERPOLATE -> lerp(in.get(1), in.get(0), in.get(2));
          case DOT3_RGB, DOT3_RGBA -> dot(unit, combiner);
        };
    boolean staysInRange =
        switch (combiner.function()) {
          case REPLACE, MODULATE, INTERPOLATE -> combiner.scale() == 1;
          default -> false;
        };
    return staysInRange ? result : saturate(result.mul(combiner.scale()));
  }

  private Value dot(int unit, Combiner combiner) {
    Value sum = builder.constant(0f);
    for (int c = 0; c < 3; c++) {
      List<Value> in = arguments(unit, combiner, c);
      sum = sum.add(in.get(0).sub(0.5).mul(in.get(1).sub(0.5)));
    }
    return sum.mul(4);
  }

  private List<Value> arguments(int unit, Combiner combiner, int channel) {
    List<Value> values = new ArrayList<>();
    for (Argument argument : combiner.arguments()) {
      int c = argument.alpha() ? 3 : channel;
      Value value =
          switch (argument.source()) {
            case Argument.CONSTANT -> uniform(4 * unit + c);
            case Argument.PRIMARY -> primary.get(c);
            case Argument.PREVIOUS -> color.get(c);
            default -> Objects.requireNonNull(texels.get(argument.source())).get(c);
          };
      values.add(argument.complement() ? value.like(1).sub(value) : value);
    }
    return values;
  }

  private void addSecondaryColor() {
    List<Value> secondary = inputs(Slot.Kind.COLOR, 1);
    color = new ArrayList<>(color);
    for (int c = 0; c < 3; c++) {
      color.set(c, color.get(c).add(secondary.get(c)).min(1));
    }
  }

  private void applyFog(Fog.Mode mode) {
    Value distance = builder.input(Slot.Kind.FOG_COORD.at(0));
    Value density = uniform(FOG_DENSITY);
    Value clarity =
        switch (mode) {
          case LINEAR -> uniform(FOG_END).sub(distance).mul(uniform(FOG_SCALE));
          case EXP -> exp2(distance.mul(density.mul(-LOG2_E)));
          case EXP2 -> exp2(distance.mul(distance).mul(density.mul(density).mul(-LOG2_E)));
        };
    color = new ArrayList<>(color);
    for (int c = 0; c < 3; c++) {
      color.set(c, lerp(uniform(FOG_COLOR + c), color.get(c), saturate(clarity)));
    }
  }

  private Value uniform(int word) {
    return builder.uniform(Type.FLOAT, word);
  }

  private List<Value> inputs(Slot.Kind kind, int vector) {
    List<Value> components = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      components.add(builder.input(kind.at(4 * vector + i)));
    }
    return components;
  }
}
