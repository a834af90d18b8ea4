package org.tepui.api.state.program;

import static org.tepui.shader.glsl.link.LinkedProgram.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.frame.GlError;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.link.LinkedProgram.Uniform;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.glsl.tree.Basic;

/** A linked program with the locations and values of its uniforms. */
final class Executable {
  /** What a location stands for. The elements of an array have consecutive ones. */
  record Location(Uniform uniform, int element) {}

  final @Nullable StageValues vertex;
  final @Nullable StageValues fragment;
  private final LinkedProgram program;
  private final List<Location> locations = new ArrayList<>();
  private final Map<String, Integer> firstLocations = new HashMap<>();
  private boolean samplersChanged = true;
  private @Nullable String samplerConflict;

  Executable(LinkedProgram program) {
    this.program = program;
    vertex = program.vertex() == null ? null : new StageValues(program.vertex());
    fragment = program.fragment() == null ? null : new StageValues(program.fragment());
    for (Uniform uniform : program.uniforms()) {
      if (!uniform.isBuiltIn()) {
        firstLocations.put(uniform.name(), locations.size());
        for (int element = 0; element < uniform.length(); element++) {
          locations.add(new Location(uniform, element));
        }
      }
    }
  }

  List<LinkedProgram.Attribute> attributes() {
    return program.attributes();
  }

  List<Uniform> uniforms() {
    return program.uniforms();
  }

  /** As {@code glGetActiveUniform} gives it. */
  static String activeName(Uniform uniform) {
    return uniform.isArray() ? uniform.name().concat("[0]") : uniform.name();
  }

  /** The location of a name such as {@code bones} or {@code bones[3]}, or -1. */
  int locate(String name) {
    int bracket = name.endsWith("]") ? name.lastIndexOf('[') : -1;
    if (bracket < 0) {
      return firstLocations.getOrDefault(name, NONE);
    }
    Integer first = firstLocations.get(name.substring(0, bracket));
    int element = subscript(name.substring(bracket + 1, name.length() - 1));
    if (first == null || element < 0) {
      return NONE;
    }
    Uniform uniform = locations.get(first).uniform;
    return uniform.isArray() && element < uniform.length() ? first + element : NONE;
  }

  /** Negative unless the text is a decimal number in its shortest form. */
  private static int subscript(String text) {
    try {
      int value = Integer.parseInt(text);
      return Integer.toString(value).equals(text) ? value : NONE;
    } catch (NumberFormatException notANumber) {
      return NONE;
    }
  }

  Location location(int location) {
    if (location < 0 || location >= locations.size()) {
      throw GlError.invalidOperation(
          "location is " + location + ", where the program has no uniform");
    }
    return locations.get(location);
  }

  /** The word of a scalar, counted from the start of the location's element. */
  int get(Location location, int scalar) {
    Uniform uniform = location.uniform;
    int offset = location.element * uniform.type().size() + scalar;
    return vertex != null && uniform.vertexWord() != NONE
        ? vertex.get(uniform.vertexWord() + offset)
        : Objects.requireNonNull(fragment).get(uniform.fragmentWord() + offset);
  }

  void set(Location location, int scalar, int word) {
    Uniform uniform = location.uniform;
    int offset = location.element * uniform.type().size() + scalar;
    samplersChanged |= uniform.type().isSampler() && get(location, scalar) != word;
    if (vertex != null && uniform.vertexWord() != NONE) {
      vertex.set(uniform.vertexWord() + offset, word);
    }
    if (fragment != null && uniform.fragmentWord() != NONE) {
      fragment.set(uniform.fragmentWord() + offset, word);
    }
  }

  /** Why the program cannot run, if samplers of different types share a texture unit. */
  @Nullable String samplerConflict() {
    if (samplersChanged) {
      @Nullable Basic[] types = new Basic[Limits.COMBINED_IMAGE_UNITS];
      String inVertex = conflict(vertex, types);
      samplerConflict = inVertex != null ? inVertex : conflict(fragment, types);
      samplersChanged = false;
    }
    return samplerConflict;
  }

  private static @Nullable String conflict(@Nullable StageValues values, @Nullable Basic[] types) {
    if (values == null) {
      return null;
    }
    for (LoweredStage.Sampler sampler : values.stage.code().samplers()) {
      int unit = values.get(sampler.word());
      if (sampler.active()) {
        if (types[unit] != null && types[unit] != sampler.type()) {
          return "texture unit "
              + unit
              + " is used by both a "
              + types[unit]
              + " and a "
              + sampler.type();
        }
        types[unit] = sampler.type();
      }
    }
    return null;
  }
}
