package org.tepui.shader.glsl.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.StageVariable;
import org.tepui.shader.glsl.builtin.StateUniform;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.glsl.lower.StageBuilder;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Value;

/** Connects one stage's globals to slots and uniform words, and has its code lowered. */
final class Wiring {
  private final Assembly assembly;
  private final Map<String, Slot> slots;
  private final StageBuilder stage;
  private final Builder builder;
  private final Map<Global, Integer> uniformWords = new LinkedHashMap<>();

  /** {@code slots} has the first slot of each attribute and varying of the shaders' own. */
  Wiring(Assembly assembly, Map<String, Slot> slots) {
    this.assembly = assembly;
    this.slots = slots;
    stage = new StageBuilder(assembly);
    builder = stage.builder();
  }

  /** The first word of each active uniform, once the stage is lowered. */
  Map<Global, Integer> uniformWords() {
    return uniformWords;
  }

  /** Leaves out the outputs that are not {@code wanted}. */
  LinkedProgram.Executable lower(Predicate<Slot> wanted) {
    checkUniforms();
    for (Global global : assembly.globals()) {
      if (global.active && global.qualifier() == Qualifier.UNIFORM) {
        uniformWords.put(
            global, stage.bindUniform(global.symbols(), global.type(), global.value()));
      } else if (global.active) {
        stage.bindVariable(global.symbols(), global.type(), initial(global));
      }
    }
    stage.run(assembly.steps());
    for (Global global : assembly.globals()) {
      Slot first = firstSlot(global);
      if (first != null && global.active && global.is(Symbol.Mark.ASSIGNED)) {
        Value[] values = stage.read(global.first());
        // Every draw buffer receives gl_FragColor.
        int copies = global.name().equals(StageVariable.FRAG_COLOR) ? Limits.DRAW_BUFFERS : 1;
        for (int i = 0; i < copies * global.usedType().size(); i++) {
          Slot slot = first.kind().at(first.index() + i);
          if (wanted.test(slot)) {
            builder.output(slot, values[i % values.length]);
          }
        }
      }
    }
    LoweredStage code = stage.build();
    checkSamplers(code);

    return new LinkedProgram.Executable(code, stateReads(code.wordsRead()));
  }

  private @Nullable Slot firstSlot(Global global) {
    StageVariable builtin = StageVariable.named(global.name(), assembly.stage());
    if (builtin != null) {
      return builtin.first();
    }
    // Leniently, a varying of the fragment stage may have the name of any global of this one.
    boolean passed =
        global.qualifier() == Qualifier.ATTRIBUTE || global.qualifier() == Qualifier.VARYING;
    return passed ? slots.get(global.name()) : null;
  }

  private Value @Nullable [] initial(Global global) {
    Slot first = firstSlot(global);
    if (first != null && !global.qualifier().isWritableIn(assembly.stage())) {
      return inputs(global.type(), first);
    }
    if (global.name().equals(StageVariable.FRAG_DEPTH)) {
      return inputs(Basic.FLOAT, Slot.Kind.FRAG_COORD.at(2));
    }
    if (global.name().equals(StageVariable.TEX_COORD)) {
      // Shaders that set only s and t count on fixed function not dividing them by zero.
      Value[] values = new Value[global.type().size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = builder.constant(i % 4 == 3 ? 1f : 0f);
      }
      return values;
    }
    Expr.Constant value = global.value();
    return value == null ? null : value.values(builder);
  }

  private Value[] inputs(GlslType type, Slot first) {
    Value[] values = new Value[type.size()];
    // Each column of an attribute is a vertex array of its own.
    int rows = first.kind() == Slot.Kind.ATTRIBUTE ? ((Basic) type).rows() : 4;
    for (int i = 0; i < values.length; i++) {
      values[i] = builder.input(first.kind().at(first.index() + i / rows * 4 + i % rows));
    }
    return values;
  }

  private List<LinkedProgram.StateRead> stateReads(BitSet wordsRead) {
    List<LinkedProgram.StateRead> reads = new ArrayList<>();
    for (Map.Entry<Global, Integer> entry : uniformWords.entrySet()) {
      StateUniform uniform = StateUniform.named(entry.getKey().name());
      GlslType type = entry.getKey().type();
      int stride = (type instanceof ArrayType array ? array.element() : type).size();
      for (int element = 0; uniform != null && element * stride < type.size(); element++) {
        int word = entry.getValue() + element * stride;
        if (!wordsRead.get(word, word + stride).isEmpty()) {
          reads.add(new LinkedProgram.StateRead(uniform, element, word));
        }
      }
    }
    return reads;
  }

  /** Before they are bound, and stopping at the first that does not fit. */
  private void checkUniforms() {
    int components = 0;
    int samplers = 0;
    for (Global global : assembly.globals()) {
      if (global.active && global.qualifier() == Qualifier.UNIFORM && !global.isBuiltIn()) {
        GlslType type = global.type();
        for (int i = 0; i < type.size(); i++) {
          if (type.basicAt(i).isSampler()) {
            samplers++;
          } else {
            components++;
          }
        }
        check(components, Limits.UNIFORM_COMPONENTS, "uniform components");
        Ceiling.SAMPLERS.check(samplers);
      }
    }
  }

  private void checkSamplers(LoweredStage code) {
    int samplers = 0;
    for (LoweredStage.Sampler sampler : code.samplers()) {
      samplers += sampler.active() ? 1 : 0;
    }
    check(samplers, Limits.IMAGE_UNITS, "samplers");
  }

  private void check(int used, int limit, String what) {
    if (used > limit) {
      String stageName = "the " + assembly.stage() + " stage";
      throw new GlslException(stageName + " uses " + used + " " + what + "; the limit is " + limit);
    }
  }
}
