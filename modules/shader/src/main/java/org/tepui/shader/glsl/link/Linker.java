package org.tepui.shader.glsl.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.builtin.StageVariable;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.tree.Precision;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Symbol.Mark;
import org.tepui.shader.glsl.tree.Unit;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Slot;

/** Links one program, and holds the rules that span its two stages. */
public final class Linker {
  private final Options options;
  private final List<String> warnings;
  private final Map<String, Slot> slots = new HashMap<>();
  private boolean es;

  /** Adds to {@code warnings} the faults that it overlooks. */
  public Linker(Options options, List<String> warnings) {
    this.options = options;
    this.warnings = warnings;
  }

  /** {@code bindings} has the locations that the application chose for attributes. */
  public LinkedProgram link(List<Unit> units, Map<String, Integer> bindings) {
    es = options.es() || (!units.isEmpty() && units.get(0).dialect().isEs());
    Assembly vertex = assemble(Stage.VERTEX, units);
    Assembly fragment = assemble(Stage.FRAGMENT, units);
    if (vertex != null && !es && !vertex.has(StageVariable.POSITION, Mark.ASSIGNED)) {
      fault("no vertex shader writes to gl_Position");
    }
    if (fragment != null) {
      matchStages(vertex, fragment);
    }

    // The fragment stage goes first, so that the vertex stage computes only what it reads.
    Wiring fragmentWiring = fragment == null ? null : new Wiring(fragment, Map.copyOf(slots));
    LinkedProgram.Executable fragmentCode =
        fragmentWiring == null ? null : fragmentWiring.lower(slot -> true);
    Map<Global, Integer> fragmentWords =
        fragmentWiring == null ? Map.of() : fragmentWiring.uniformWords();
    if (vertex == null) {
      return new LinkedProgram(
          null, fragmentCode, List.of(), Uniforms.list(Map.of(), fragmentWords));
    }
    List<LinkedProgram.Attribute> attributes = Attributes.place(vertex, bindings);
    for (LinkedProgram.Attribute attribute : attributes) {
      slots.put(attribute.name(), Slot.Kind.ATTRIBUTE.at(4 * attribute.location()));
    }
    Set<Port> read =
        fragmentCode == null ? Set.of() : new HashSet<>(fragmentCode.code().program().inputs());
    Wiring vertexWiring = new Wiring(vertex, slots);
    LinkedProgram.Executable vertexCode =
        vertexWiring.lower(slot -> slot.kind() != Slot.Kind.VARYING || read.contains(slot));
    return new LinkedProgram(
        vertexCode,
        fragmentCode,
        attributes,
        Uniforms.list(vertexWiring.uniformWords(), fragmentWords));
  }

  private @Nullable Assembly assemble(Stage stage, List<Unit> units) {
    List<Unit> own = new ArrayList<>();
    for (Unit unit : units) {
      if (unit.dialect().stage() == stage) {
        own.add(unit);
        if (unit.dialect().isEs() != es) {
          fault("GLSL ES and desktop GLSL cannot be linked together");
        }
      }
    }
    if (own.isEmpty() && options.es()) {
      throw new GlslException("the program has no " + stage + " shader");
    }
    return own.isEmpty() ? null : new Assembly(stage, own);
  }

  private void matchStages(@Nullable Assembly vertex, Assembly fragment) {
    if (fragment.has(StageVariable.FRAG_COLOR, Mark.ASSIGNED)
        && fragment.has(StageVariable.FRAG_DATA, Mark.ASSIGNED)) {
      throw new GlslException("the fragment shaders write to both gl_FragColor and gl_FragData");
    }
    int floats = 0;
    for (Global global : fragment.globals()) {
      Global source = vertex == null ? null : vertex.global(global.name());
      if (global.qualifier() == Qualifier.UNIFORM && source != null) {
        matchUniform(source, global);
      } else if (global.qualifier() == Qualifier.VARYING && !global.isBuiltIn()) {
        if (vertex != null) {
          matchVarying(vertex, source, global);
        }
        if (global.active) {
          slots.put(global.name(), Slot.Kind.VARYING.at(floats));
          floats += global.usedType().size();
        }
        if (floats > Limits.VARYING_FLOATS) {
          throw new GlslException(
              global + " does not fit in the " + Limits.VARYING_FLOATS + " varying floats");
        }
      }
    }
    if (es && vertex != null) {
      matchInvariance(vertex, StageVariable.POSITION, fragment, "gl_FragCoord");
      matchInvariance(vertex, "gl_PointSize", fragment, "gl_PointCoord");
    }
  }

  private void matchUniform(Global vertex, Global fragment) {
    if (vertex.qualifier() != Qualifier.UNIFORM) {
      return;
    }
    vertex.unify(fragment);
    Precision mine = vertex.first().precision();
    Precision theirs = fragment.first().precision();
    boolean stated = mine != Precision.UNSTATED && theirs != Precision.UNSTATED;
    if (stated && mine != theirs && vertex.is(Mark.USED) && fragment.is(Mark.USED)) {
      fault(vertex + " has a different precision in each stage");
    }
  }

  private void matchVarying(Assembly vertex, @Nullable Global source, Global varying) {
    if (source == null || source.qualifier() != Qualifier.VARYING) {
      if (varying.active) {
        fault("the fragment stage reads " + varying + ", which no vertex shader declares");
      }
      return;
    }
    source.unify(varying);
    if (!es && varying.active && !source.is(Mark.ASSIGNED)) {
      fault("the fragment stage reads " + varying + ", which no vertex shader writes");
    }
    if (source.is(Mark.INVARIANT) != varying.is(Mark.INVARIANT) && !vertex.isAllInvariant()) {
      fault(varying + " is invariant in only one stage");
    }
  }

  private void matchInvariance(Assembly vertex, String output, Assembly fragment, String input) {
    if (fragment.has(input, Mark.INVARIANT)
        && !vertex.has(output, Mark.INVARIANT)
        && !vertex.isAllInvariant()) {
      fault(input + " can only be invariant if " + output + " is");
    }
  }

  /** Reports a fault that lenient linking overlooks. */
  private void fault(String description) {
    if (!options.lenient()) {
      throw new GlslException(description + " (" + Options.LENIENT_HINT + ")");
    }
    warnings.add(new GlslException(description).asWarning());
  }
}
