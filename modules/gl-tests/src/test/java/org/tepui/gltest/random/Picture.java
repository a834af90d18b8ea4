package org.tepui.gltest.random;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Queries;
import org.tepui.picture.PixelReader;

/** The buffers of the draw framebuffer. */
final class Picture {
  static final int SIZE = 16;

  /** The framebuffer that the prologue fills with noise. */
  private static final int PATTERN = 1000;

  private static final int COLOR_TOLERANCE = 4;
  private static final int DEPTH_TOLERANCE = 1 << 12;

  /** One channel of a buffer, with the bit that clears it. */
  record Plane(int bit, Numbers values) {}

  private Picture() {}

  static List<Plane> read(Side side) {
    List<Plane> planes = new ArrayList<>();
    int framebuffer = side.integer(GL_DRAW_FRAMEBUFFER_BINDING);
    if (side.gl.glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      return planes;
    }
    List<Integer> buffers =
        framebuffer == 0 ? List.of(GL_FRONT) : List.of(GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1);
    for (int buffer : buffers) {
      try (var reader = new PixelReader(side.gl, Profile.GL_2_1, SIZE, SIZE)) {
        reader.select(framebuffer, buffer);
        if (framebuffer == 0 || isAttached(side.gl, buffer)) {
          int[] colors = reader.colors();
          for (int c = 0; c < 4; c++) {
            String name = List.of("blue", "green", "red", "alpha").get(c);
            planes.add(plane(GL_COLOR_BUFFER_BIT, name, colors, 8 * c, 0xFF, COLOR_TOLERANCE));
          }
        }
        if (buffer == buffers.get(0)) {
          planes.add(plane(GL_DEPTH_BUFFER_BIT, "depth", reader.depths(), 8, -1, DEPTH_TOLERANCE));
          planes.add(plane(GL_STENCIL_BUFFER_BIT, "stencil", reader.stencils(), 0, -1, 0));
        }
      }
    }
    side.dropErrors();
    return planes;
  }

  /** Fills the buffers of a mask with the pattern. */
  static void paint(Side side, int mask) {
    EntryPoints gl = side.gl;
    int read = side.integer(GL_READ_FRAMEBUFFER_BINDING);
    boolean scissored = gl.glIsEnabled(GL_SCISSOR_TEST);
    gl.glDisable(GL_SCISSOR_TEST);
    gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, PATTERN);
    gl.glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, mask, GL_NEAREST);
    gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, read);
    if (scissored) {
      gl.glEnable(GL_SCISSOR_TEST);
    }
  }

  private static boolean isAttached(EntryPoints gl, int buffer) {
    return Queries.integer(
            type ->
                gl.glGetFramebufferAttachmentParameteriv(
                    GL_DRAW_FRAMEBUFFER, buffer, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, type))
        != GL_NONE;
  }

  private static Plane plane(int bit, String name, int[] words, int shift, int mask, int slack) {
    double[] values = IntStream.of(words).mapToDouble(word -> (word >>> shift) & mask).toArray();
    return new Plane(bit, new Numbers(name, values, (index, value) -> slack));
  }
}
