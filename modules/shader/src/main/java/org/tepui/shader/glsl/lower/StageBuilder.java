package org.tepui.shader.glsl.lower;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Stmt;
import org.tepui.shader.glsl.tree.Symbol;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Footprint;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Value;

/** Builds one stage: first bind its globals, then run it, then name its outputs. */
public final class StageBuilder {
  private final Machine machine;
  private final Statements statements;

  public StageBuilder(Definitions definitions) {
    machine = new Machine(definitions);
    statements = new Statements(machine);
  }

  /** The builder in which to make the first values of inputs, and to set outputs. */
  public Builder builder() {
    return machine.builder;
  }

  /**
   * Binds a uniform, and returns the position of its first word.
   *
   * @param symbols its declarations in the stage's shaders
   */
  public int bindUniform(List<Symbol> symbols, GlslType type, Expr.@Nullable Constant initial) {

    UniformTable.Range range = machine.uniforms.allocate(type, initial);
    machine.samplers.declare(type, range.start);
    bind(symbols, Place.whole(range, type));
    return range.start;
  }

  /** Binds any other global. It starts as zero if {@code initial} is null. */
  public void bindVariable(List<Symbol> symbols, GlslType type, Value @Nullable [] initial) {
    boolean addressed = false;
    for (Symbol symbol : symbols) {
      addressed |= symbol.is(Symbol.Mark.ADDRESSED);
    }
    bind(symbols, machine.variables.create(type, addressed, initial));
  }

  private void bind(List<Symbol> symbols, Place place) {
    for (Symbol symbol : symbols) {
      machine.variables.bind(symbol, place);
    }
  }

  public void run(List<Expr> steps) {
    for (Expr step : steps) {
      statements.lower(new Stmt.Evaluate(step));
    }
    Value discarded = statements.discarded();
    if (!discarded.equals(machine.builder.constant(false))) {
      machine.builder.output(Slot.Kind.DISCARD.at(0), discarded);
    }
  }

  /** The scalars that a global holds now. */
  public Value[] read(Symbol global) {
    return machine.variables.of(global).read();
  }

  public LoweredStage build() {
    Program program = machine.builder.build();
    BitSet wordsRead = new BitSet();
    BitSet samplersRead = new BitSet();
    Set<Lookup> lookups = Collections.newSetFromMap(new IdentityHashMap<>());
    program.forEachValue(
        value -> {
          machine.uniforms.addWordsRead(value, wordsRead);
          if (value.expression() instanceof Expression.Sample sample) {
            samplersRead.set(sample.lookup().sampler());
            lookups.add(sample.lookup());
          }
        });
    Ceiling.LOOKUPS.check(lookups.size());
    Ceiling.FOOTPRINT.check(Footprint.of(program));
    return new LoweredStage(
        program, machine.uniforms.initialWords(), wordsRead, machine.samplers.list(samplersRead));
  }
}
