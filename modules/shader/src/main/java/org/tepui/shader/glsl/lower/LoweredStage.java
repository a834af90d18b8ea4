package org.tepui.shader.glsl.lower;

import java.util.BitSet;
import java.util.List;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.ir.Program;

/**
 * A stage in the IR, with what it reads.
 *
 * @param initialWords its table of uniforms before any is set
 * @param wordsRead those of the table that the program can read
 * @param samplers by the sampler numbers of its lookups
 */
public record LoweredStage(
    Program program, int[] initialWords, BitSet wordsRead, List<Sampler> samplers) {

  /**
   * One sampler.
   *
   * @param word where in the table its texture unit is kept
   * @param active some output depends on what it reads
   */
  public record Sampler(Basic type, int word, boolean active) {}
}
