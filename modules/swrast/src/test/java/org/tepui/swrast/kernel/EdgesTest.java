package org.tepui.swrast.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.tepui.api.pipe.Device.Simd;
import org.tepui.shader.ir.Builder;

@Tag("vectors")
class EdgesTest {
  @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
  void bothFormsKeepJustThePixelsInsideEveryEdge(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(3);
    int[] edges = new int[Edges.STRIDE];
    for (int at = 0; at < edges.length; at += Edges.WORDS) {
      int size = 1 << random.nextInt(24);
      edges[at] = random.nextInt(-size, size + 1);
      edges[at + 1] = random.nextInt(-size, size + 1);
      edges[at + 2] = random.nextInt(8) == 0 ? Edges.FAR : random.nextInt(-8 * size, 32 * size);
    }
    Builder b = new Builder();
    b.output(Ports.Pixel.COVERED, b.constant(true));
    Kernel.Bound kernel =
        Kernel.overPieces(b.build(), count).bind(new int[0][], new Fuse(new AtomicBoolean()), null);
    int[] given = new int[256];
    Arrays.setAll(
        given, block -> block << Pieces.BLOCK_SHIFT | (~random.nextInt(64) & Pieces.PIXELS));
    int[] expected = Arrays.stream(given).map(piece -> cut(piece, edges, count)).toArray();

    for (Simd form : List.of(Simd.OFF, Simd.ON)) {
      Lanes lanes = new Lanes();
      lanes.simd = form;
      lanes.aim(PieceTable.EDGES, edges, 0);
      Pieces pieces = new Pieces();
      System.arraycopy(given, 0, pieces.words, 0, given.length);
      pieces.count = given.length;
      kernel.runPieces(lanes, pieces, 0);
      assertThat(pieces.words).startsWith(expected);
    }
  }

  private static int cut(int piece, int[] edges, int count) {
    int left = piece;
    for (int lane = 0; lane < Lanes.BLOCK; lane++) {
      long x = (long) Pieces.x(piece) + lane % 4 - Edges.MIDDLE;
      long y = (long) Pieces.y(piece) + (lane >> 2) - Edges.MIDDLE;
      for (int at = 0; at < count * Edges.WORDS; at += Edges.WORDS) {
        left &= edges[at] * x + edges[at + 1] * y + edges[at + 2] < 0 ? ~(1 << lane) : -1;
      }
    }
    return left;
  }
}
