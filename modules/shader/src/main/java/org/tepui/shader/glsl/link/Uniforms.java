package org.tepui.shader.glsl.link;

import static org.tepui.shader.glsl.link.LinkedProgram.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tepui.shader.glsl.language.Budget;
import org.tepui.shader.glsl.language.Ceiling;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Struct;

/** Lists a program's active uniforms as the API sees them. */
final class Uniforms {
  private final List<LinkedProgram.Uniform> list = new ArrayList<>();

  private final Budget characters = new Budget(Ceiling.UNIFORM_NAMES);

  private Uniforms() {}

  /** Takes the first word of each active uniform in each stage. */
  static List<LinkedProgram.Uniform> list(
      Map<Global, Integer> vertex, Map<Global, Integer> fragment) {
    Map<String, Integer> fragmentWords = new HashMap<>();
    for (Map.Entry<Global, Integer> entry : fragment.entrySet()) {
      fragmentWords.put(entry.getKey().name(), entry.getValue());
    }
    Uniforms uniforms = new Uniforms();
    for (Map.Entry<Global, Integer> entry : vertex.entrySet()) {
      Integer shared = fragmentWords.remove(entry.getKey().name());
      uniforms.add(entry.getKey(), entry.getValue(), shared == null ? NONE : shared);
    }
    for (Map.Entry<Global, Integer> entry : fragment.entrySet()) {
      if (fragmentWords.containsKey(entry.getKey().name())) {
        uniforms.add(entry.getKey(), NONE, entry.getValue());
      }
    }
    return uniforms.list;
  }

  private void add(Global global, int vertexWord, int fragmentWord) {
    GlslType type = global.isBuiltIn() ? global.usedType() : global.type();
    add(global.name(), type, vertexWord, fragmentWord);
  }

  private void add(String name, GlslType type, int vertexWord, int fragmentWord) {
    characters.spend(name.length());
    if (type instanceof Basic basic) {
      list.add(new LinkedProgram.Uniform(name, basic, 1, false, vertexWord, fragmentWord));
    } else if (type instanceof Struct struct) {
      for (Struct.Field field : struct.fields()) {
        int offset = field.offset();
        add(
            name + "." + field.name(),
            field.type(),
            after(vertexWord, offset),
            after(fragmentWord, offset));
      }
    } else if (type instanceof ArrayType array && array.element() instanceof Basic basic) {
      list.add(
          new LinkedProgram.Uniform(name, basic, array.length(), true, vertexWord, fragmentWord));
    } else if (type instanceof ArrayType array) {
      for (int i = 0; i < array.length(); i++) {
        int offset = i * array.element().size();
        add(
            name + "[" + i + "]",
            array.element(),
            after(vertexWord, offset),
            after(fragmentWord, offset));
      }
    }
  }

  private static int after(int word, int offset) {
    return word == NONE ? NONE : word + offset;
  }
}
