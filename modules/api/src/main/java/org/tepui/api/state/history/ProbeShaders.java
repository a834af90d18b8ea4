package org.tepui.api.state.history;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.pixel.PixelFragments;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Inliner;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** Shaders for measuring, each made from one of the program's by changing only its outputs. */
final class ProbeShaders {
  /** How many bits of a number one draw can show. Alpha is not used: antialiasing scales it. */
  static final int BITS = 16;

  private static final Shader EMPTY = new Shader(new Builder().build(), new int[0], List.of());

  private final Map<Program, Program> flattened = new WeakHashMap<>();
  private final Map<Program, Program> bare = new WeakHashMap<>();
  private final Map<Program, Map<Integer, Program>> showing = new WeakHashMap<>();

  /** A vertex shader whose z is 0, so that neither the near nor the far plane cuts. */
  Shader flattened(Shader vertex) {
    Program program = flattened.computeIfAbsent(vertex.program(), ProbeShaders::flatten);
    return new Shader(program, vertex.uniforms(), vertex.textures());
  }

  /** A fragment shader that does nothing, but leaves out the clear bits of a bitmap. */
  Shader bare(Shader fragment) {
    if (!fragment.program().outputs().containsKey(PixelFragments.NO_FRAGMENT)) {
      return EMPTY;
    }
    Program program = bare.computeIfAbsent(fragment.program(), ProbeShaders::keepOnlyBitmap);
    return new Shader(program, fragment.uniforms(), List.of());
  }

  /**
   * A fragment shader whose red and green are {@link #BITS} of the float in one colour component.
   *
   * @param component counted through all outputs, four to each
   */
  Shader showing(Shader fragment, int component, int shift) {
    int base = fragment.uniforms().length;
    int[] uniforms = Arrays.copyOf(fragment.uniforms(), base + 2);
    uniforms[base] = component;
    uniforms[base + 1] = shift;
    // The count of uniforms is baked in, and that of a pixel rectangle varies with its size.
    Program program =
        showing
            .computeIfAbsent(fragment.program(), original -> new HashMap<>())
            .computeIfAbsent(base, count -> show(fragment.program(), base));
    return new Shader(program, uniforms, fragment.textures());
  }

  private static Program flatten(Program vertex) {
    Builder builder = new Builder();
    inline(vertex, builder).forEach(builder::output);
    builder.output(Slot.Kind.POSITION.at(2), builder.constant(0f));
    return builder.build();
  }

  private static Program keepOnlyBitmap(Program fragment) {
    Builder builder = new Builder();
    Value clear = inline(fragment, builder).get(PixelFragments.NO_FRAGMENT);
    builder.output(Slot.Kind.DISCARD.at(0), Objects.requireNonNull(clear));
    return builder.build();
  }

  private static Program show(Program fragment, int base) {
    Builder builder = new Builder();
    Value wanted = builder.uniform(Type.INT, base);
    Value chosen = builder.constant(0f);
    for (Map.Entry<Port, Value> output : inline(fragment, builder).entrySet()) {
      if (output.getKey() instanceof Slot slot && slot.kind() == Slot.Kind.FRAG_COLOR) {
        chosen = wanted.eq(slot.index()).select(output.getValue(), chosen);
      }
    }
    Value bits = chosen.bits().ushr(builder.uniform(Type.INT, base + 1));
    for (int channel = 0; channel < BITS / Byte.SIZE; channel++) {
      Value part = bits.ushr(Byte.SIZE * channel).and(0xFF);
      builder.output(Slot.Kind.FRAG_COLOR.at(channel), part.toFloat().mul(1 / 255.0));
    }
    return builder.build();
  }

  private static Map<Port, Value> inline(Program program, Builder builder) {
    return Inliner.inline(program, builder, builder::input, builder::sample);
  }
}
