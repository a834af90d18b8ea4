package org.tepui.api.state.info;

import static org.tepui.GL.*;

import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;

/** Hints (GL 2.1, section 5.6). They are kept and reported; none changes a pixel. */
public final class Hints {
  private static final int[] TARGETS = {
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
    GL_FRAGMENT_SHADER_DERIVATIVE_HINT
  };
  private static final Choices<Integer> MODES = Choices.of(GL_FASTEST, GL_NICEST, GL_DONT_CARE);

  private final Profile profile;
  private final Choices<Cell.Ints> hints;

  public Hints(Frame frame) {
    profile = frame.profile();
    Group group = frame.registry().group(GL_HINT_BIT);
    Cell.Ints[] cells = new Cell.Ints[TARGETS.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = group.ints(TARGETS[i], GL_DONT_CARE);
    }
    hints = Choices.of(cells, TARGETS);
  }

  public void glHint(int target, int mode) {
    hints.decode(profile, "target", target).set(MODES.decode(profile, "mode", mode));
  }
}
