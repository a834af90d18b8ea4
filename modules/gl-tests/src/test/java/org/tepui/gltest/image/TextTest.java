package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

/** Bitmaps that follow each other may share a draw, and each must still act by itself. */
class TextTest extends ImageTest {
  private static final int WIDTH = 1200;
  private static final int HEIGHT = 128;

  @Test
  @WithContext(width = WIDTH, height = HEIGHT)
  void eachSetBitIsBlendedInItsOwnColor() {
    assertRandomLines(0);
  }

  @Test
  @WithContext(width = WIDTH, height = HEIGHT)
  @TepuiOnly("Mesa gathers overlapping bitmaps, and blends a shared pixel only once")
  void overlappingBitsAreBlendedTwice() {
    assertRandomLines(2);
  }

  private void assertRandomLines(int overlap) {
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_ONE, GL_ONE);
    var random = new Random(5);
    int[] expected = new int[WIDTH * HEIGHT];
    for (int line = 0; line < 12; line++) {
      int color = 1 << (8 * (line % 3 + 1));
      int x = line % 4 == 0 ? 0 : random.nextInt(WIDTH / 2);
      int y = 20 + random.nextInt(50);
      color(color);
      gl.glWindowPos2i(x, y);
      while (x < WIDTH) {
        int width = 1 + random.nextInt(line % 2 == 0 ? 32 : 36);
        int step = width + (line % 4 == 0 ? 0 : random.nextInt(6) - overlap);
        int drop = random.nextInt(20);
        long[] rows = random.longs(1 + random.nextInt(32)).toArray();
        gl.glBitmap(width, rows.length, 0, drop, step, 0, pack(rows));
        add(expected, color, x, y - drop, width, rows);
        x += step;
      }
    }

    assertThat(pixels()).isEqualTo(expected);
  }

  @Test
  @TepuiOnly("Mesa gives the later colour mask to a bitmap that it has held back")
  void laterCommandsComeAfterABitmap() {
    color(RED);
    gl.glWindowPos2i(0, 0);
    gl.glBitmap(1, 1, 0, 0, 1, 0, bytes(0x80, 0, 0, 0));
    clearTo(BLUE);
    gl.glBitmap(1, 1, 0, 0, 1, 0, bytes(0x80, 0, 0, 0));
    gl.glColorMask(false, true, true, true);
    gl.glBitmap(1, 1, 0, 0, 1, 0, bytes(0x80, 0, 0, 0));

    assertPixel(0, 0, BLUE);
    assertPixel(1, 0, RED);
    assertPixel(2, 0, BLACK);
  }

  /** Rows of 64 pixels, the leftmost in the highest bit. */
  private ByteBuffer pack(long[] rows) {
    gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, Long.SIZE);
    ByteBuffer bytes = ByteBuffer.allocateDirect(Long.BYTES * rows.length);
    bytes.asLongBuffer().put(rows);
    return bytes;
  }

  private static void add(int[] image, int color, int x, int y, int width, long[] rows) {
    for (int row = 0; row < rows.length; row++) {
      for (int column = Math.max(0, -x); column < Math.min(width, WIDTH - x); column++) {
        image[(y + row) * WIDTH + x + column] += (rows[row] << column) < 0 ? color : 0;
      }
    }
  }
}
