package org.tepui.shader.glsl.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tepui.shader.glsl.builtin.StageVariable;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Qualifier;

/** Gives a vertex stage's active attributes their locations (OpenGL 2.1, section 2.15.3). */
final class Attributes {
  private Attributes() {}

  /** In order of declaration. Bound attributes may overlap one another. */
  static List<LinkedProgram.Attribute> place(Assembly vertex, Map<String, Integer> bindings) {
    List<Global> active = new ArrayList<>();
    Map<String, Integer> locations = new HashMap<>();
    BitSet taken = new BitSet();
    for (Global global : vertex.globals()) {
      if (global.active && global.qualifier() == Qualifier.ATTRIBUTE) {
        active.add(global);
        Integer bound = bindings.get(global.name());
        if (global.name().equals(StageVariable.VERTEX_NAME)) {
          taken.set(0);
        } else if (bound != null) {
          locations.put(global.name(), take(taken, bound, global));
        }
      }
    }
    // The widest first, since they need gaps.
    for (int columns = 4; columns > 0; columns--) {
      for (Global global : active) {
        if (!global.isBuiltIn()
            && columns(global) == columns
            && !locations.containsKey(global.name())) {
          int location = 0;
          while (!taken.get(location, location + columns).isEmpty()) {
            location++;
          }
          locations.put(global.name(), take(taken, location, global));
        }
      }
    }
    List<LinkedProgram.Attribute> attributes = new ArrayList<>();
    for (Global global : active) {
      int location = locations.getOrDefault(global.name(), LinkedProgram.NONE);
      attributes.add(new LinkedProgram.Attribute(global.name(), (Basic) global.type(), location));
    }
    return attributes;
  }

  private static int take(BitSet taken, int location, Global attribute) {
    int end = location + columns(attribute);
    if (end > Limits.VERTEX_ATTRIBS) {
      throw new GlslException(
          attribute + " does not fit in the " + Limits.VERTEX_ATTRIBS + " locations");
    }
    taken.set(location, end);
    return location;
  }

  private static int columns(Global attribute) {
    return ((Basic) attribute.type()).columns();
  }
}
