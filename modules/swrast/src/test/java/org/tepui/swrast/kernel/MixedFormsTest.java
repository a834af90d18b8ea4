package org.tepui.swrast.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.tepui.api.pipe.Device;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Value;

/** During warm-up, some of a kernel's loops are vector code and the others are not yet. */
@Tag("vectors")
class MixedFormsTest {
  private static final int BLOCKS = 8;
  private static final int ROUNDS = 150;

  @Property(tries = 12, seed = "10", shrinking = ShrinkingMode.OFF)
  void piecesChangeOnlyTheirCoveredPixelsAndInTheirOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int salt = random.nextInt();
    Kernel.Bound kernel =
        Kernel.overPieces(scramble(salt), 0)
            .bind(new int[0][], new Fuse(new AtomicBoolean()), null);
    assertThat(kernel.plan.groups()).hasSizeGreaterThan(2);
    kernel.plan.groups().stream().filter(unused -> random.nextBoolean()).forEach(Group::promote);

    int[] pixels = random.ints(Lanes.TILE).toArray();
    int[] expected = pixels.clone();
    Pieces pieces = new Pieces();
    int[] survivors = new int[40];
    for (; pieces.count < survivors.length; pieces.count++) {
      int block = random.nextInt(BLOCKS) * Lanes.BLOCK;
      int covered = random.nextInt(1 << Lanes.BLOCK);
      pieces.words[pieces.count] = (block / Lanes.BLOCK) << Pieces.BLOCK_SHIFT | covered;
      for (int lane = 0; lane < Lanes.BLOCK; lane++) {
        if ((covered >> lane & 1) != 0) {
          survivors[pieces.count] |= (expected[block + lane] >>> 31) << lane;
          for (int i = 0; i < ROUNDS; i++) {
            expected[block + lane] = (expected[block + lane] + salt) * (2 * i + 3);
          }
        }
      }
    }

    Lanes lanes = new Lanes();
    lanes.simd = Device.Simd.AUTO;
    lanes.aim(PieceTable.COLOR, pixels, 0);
    kernel.runPieces(lanes, pieces, 0);
    assertThat(pixels).isEqualTo(expected);
    for (int i = 0; i < survivors.length; i++) {
      assertThat(pieces.words[i] & Pieces.PIXELS).isEqualTo(survivors[i]);
    }
  }

  private static Program scramble(int salt) {
    Builder b = new Builder();
    Port port = new Ports.Pixels(PieceTable.COLOR);
    Value word = b.input(port);
    b.output(Ports.Pixel.COVERED, word.lt(0));
    for (int i = 0; i < ROUNDS; i++) {
      word = word.add(salt).mul(2 * i + 3);
    }
    b.output(port, word);
    return b.build();
  }
}
