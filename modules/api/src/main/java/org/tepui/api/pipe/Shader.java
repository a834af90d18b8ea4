package org.tepui.api.pipe;

import java.util.List;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;

/**
 * A program with what it reads. The renderer keeps the array and the list, so they must never
 * change: new values need a new array.
 *
 * @param uniforms one word for each scalar; floats as their bits
 * @param textures by the sampler number of the program's lookups
 */
public record Shader(Program program, int[] uniforms, List<Texture> textures) {
  /** If a fragment program does not, every colour buffer receives its first colour. */
  public boolean writesSeveralColors() {
    for (Port port : program.outputs().keySet()) {
      if (port instanceof Slot slot && slot.kind() == Slot.Kind.FRAG_COLOR && slot.index() >= 4) {
        return true;
      }
    }
    return false;
  }
}
