package org.tepui.api.state.draw;

import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;

/**
 * What a program reads and writes, as far as the stages around it care.
 *
 * @param attributes the set of attributes that it reads
 * @param varyings a bit for each set of texture coordinates that it reads, and the bits below
 */
record Ports(long attributes, int varyings, boolean writesClipVertex) {
  static final int COLORS = 1 << Limits.TEXTURE_COORDS;
  static final int FOG_COORD = COLORS << 1;

  static Ports of(Program program) {
    long attributes = 0;
    int varyings = 0;
    for (Port port : program.inputs()) {
      if (port instanceof Slot slot) {
        switch (slot.kind()) {
          case ATTRIBUTE -> attributes |= 1L << (slot.index() / 4);
          case TEX_COORD -> varyings |= 1 << (slot.index() / 4);
          case COLOR -> varyings |= COLORS;
          case FOG_COORD -> varyings |= FOG_COORD;
          default -> {}
        }
      }
    }
    return new Ports(
        attributes, varyings, program.outputs().containsKey(Slot.Kind.CLIP_VERTEX.at(0)));
  }

  /** Remembers the ports of programs for as long as they live. */
  static final class Cache {
    private final Map<Program, Ports> known = new WeakHashMap<>();

    // The two latest, which spare a program that goes to and fro the map.
    private Entry last = new Entry(null, new Ports(0, 0, false));
    private Entry beforeLast = last;

    private record Entry(@Nullable Program program, Ports ports) {}

    Ports of(Program program) {
      if (!program.equals(last.program)) {
        Entry found =
            program.equals(beforeLast.program)
                ? beforeLast
                : new Entry(program, known.computeIfAbsent(program, Ports::of));
        beforeLast = last;
        last = found;
      }
      return last.ports;
    }
  }
}
