package org.tepui.shader.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.glsl.tree.Unit;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Slot;

/** Compiles, links and runs shaders for the tests. */
final class Shaders {
  static final Options DESKTOP = new Options(false, EnumSet.allOf(Extension.class), false);
  static final Options ES = new Options(true, EnumSet.allOf(Extension.class), false);

  private Shaders() {}

  static Unit compile(Stage stage, String source, Options options) {
    Outcome<Unit> outcome = Glsl.compile(source, stage, options);
    assertThat(outcome.result()).as(outcome.log()).isNotNull();
    return outcome.result();
  }

  static Unit vertex(String source) {
    return compile(Stage.VERTEX, source, DESKTOP);
  }

  static Unit fragment(String source) {
    return compile(Stage.FRAGMENT, source, DESKTOP);
  }

  /** The log of a fragment shader that must not compile. */
  static String error(String source, Options options) {
    Outcome<Unit> outcome = Glsl.compile(source, Stage.FRAGMENT, options);
    assertThat(outcome.result()).isNull();
    return outcome.log();
  }

  static LinkedProgram link(Unit... units) {
    Outcome<LinkedProgram> outcome = Glsl.link(List.of(units), Map.of(), DESKTOP);
    assertThat(outcome.result()).as(outcome.log()).isNotNull();
    return outcome.result();
  }

  static String linkError(Unit... units) {
    Outcome<LinkedProgram> outcome = Glsl.link(List.of(units), Map.of(), DESKTOP);
    assertThat(outcome.result()).isNull();
    return outcome.log();
  }

  static LoweredStage lower(String fragmentSource) {
    return link(fragment(fragmentSource)).fragment().code();
  }

  /** The outputs where every input of lane {@code i} is {@code i}. */
  static Map<Port, int[]> run(LoweredStage stage, boolean skipsGuards) {
    return new Interpreter(
            stage.initialWords(), (slot, lane) -> Float.floatToIntBits((float) lane), skipsGuards)
        .run(stage.program());
  }

  /** A fragment shader's colour in one lane, where {@code gl_FragCoord.x} is the lane's number. */
  static float[] color(String source, int lane) {
    return color(run(lower(source), true), lane);
  }

  static float[] color(Map<Port, int[]> outputs, int lane) {
    float[] color = new float[4];
    for (int i = 0; i < 4; i++) {
      color[i] = Float.intBitsToFloat(outputs.get(Slot.Kind.FRAG_COLOR.at(i))[lane]);
    }
    return color;
  }
}
