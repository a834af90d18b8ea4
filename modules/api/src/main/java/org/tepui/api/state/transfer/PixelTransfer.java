package org.tepui.api.state.transfer;

import static org.tepui.GL.*;

import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Values;

/** The pixel transfer modes, and the operations that they select (GL 2.1, section 3.6.5). */
public final class PixelTransfer {
  private static final int[] SCALES = {
    GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE
  };
  private static final int[] BIASES = {
    GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS
  };

  /** The place of depth in those, after the colour channels. */
  private static final int DEPTH = 4;

  private final Profile profile;
  private final PixelMaps maps;
  private final Cell.Flag mapColor;
  private final Cell.Flag mapStencil;
  private final Cell.Ints indexShift;
  private final Cell.Ints indexOffset;
  private final Cell.Floats[] scales = new Cell.Floats[SCALES.length];
  private final Cell.Floats[] biases = new Cell.Floats[BIASES.length];
  private Choices<Cell> modes = Choices.none();

  public PixelTransfer(Frame frame, PixelMaps maps) {
    this.profile = frame.profile();
    this.maps = maps;
    Group group = frame.registry().group(GL_PIXEL_MODE_BIT);
    mapColor = mode(GL_MAP_COLOR, group.flag(GL_MAP_COLOR, false));
    mapStencil = mode(GL_MAP_STENCIL, group.flag(GL_MAP_STENCIL, false));
    indexShift = mode(GL_INDEX_SHIFT, group.ints(GL_INDEX_SHIFT, 0));
    indexOffset = mode(GL_INDEX_OFFSET, group.ints(GL_INDEX_OFFSET, 0));
    for (int i = 0; i < SCALES.length; i++) {
      scales[i] = mode(SCALES[i], group.floats(SCALES[i], 1));
      biases[i] = mode(BIASES[i], group.floats(BIASES[i], 0));
    }
  }

  public void glPixelTransferf(int pname, float param) {
    Cell mode = modes.decode(profile, "pname", pname);
    if (mode instanceof Cell.Flag flag) {
      flag.set(param != 0);
    } else if (mode instanceof Cell.Ints integer) {
      integer.set(Values.of(param).integer());
    } else if (mode instanceof Cell.Floats number) {
      number.set(param);
    }
  }

  /** Whether the operations may change pixels of a format. */
  public boolean changes(PixelFormat format) {
    if (format.isColor()) {
      return mapColor.isOn() || scales(0) || scales(1) || scales(2) || scales(3);
    }
    boolean changesStencil = mapStencil.isOn() || indexShift.get() != 0 || indexOffset.get() != 0;
    return (format.hasDepth() && scales(DEPTH)) || (format.hasStencil() && changesStencil);
  }

  /** Applies the operations for a format to stored words, as copying does. */
  public void apply(PixelFormat format, Texels texels) {
    if (!changes(format)) {
      return;
    }
    int[] words = texels.words();
    for (int i = 0; i < texels.size(); i++) {
      int word = words[i];
      if (format.isColor()) {
        words[i] = 0;
        for (int c = 0; c < 4; c++) {
          words[i] |=
              Words.inChannel(Words.toByte(component(c, Words.channel(word, c) / 255.0)), c);
        }
      } else {
        words[i] =
            Words.depth(depth(Words.toDepth(word)))
                | stencil(word >>> Words.STENCIL_SHIFT) << Words.STENCIL_SHIFT;
      }
    }
  }

  /** What becomes of a component of a colour channel; red is 0. */
  double component(int channel, double value) {
    double scaled = scaled(channel, value);
    return mapColor.isOn() ? maps.atComponent(channel, scaled) : scaled;
  }

  /** The colour word that a colour index stands for. */
  int color(int index) {
    int color = 0;
    for (int c = 0; c < 4; c++) {
      color |=
          Words.inChannel(Words.toByte(maps.atIndex(GL_PIXEL_MAP_I_TO_R + c, shifted(index))), c);
    }
    return color;
  }

  double depth(double value) {
    return scaled(DEPTH, value);
  }

  int stencil(int index) {
    return mapStencil.isOn()
        ? (int) Math.round(maps.atIndex(GL_PIXEL_MAP_S_TO_S, shifted(index)))
        : shifted(index);
  }

  private boolean scales(int which) {
    return scales[which].get() != 1 || biases[which].get() != 0;
  }

  private double scaled(int which, double value) {
    return value * scales[which].get() + biases[which].get();
  }

  private int shifted(int index) {
    int shift = Math.max(-Integer.SIZE, Math.min(indexShift.get(), Integer.SIZE));
    return (int) (shift >= 0 ? (long) index << shift : (long) index >> -shift) + indexOffset.get();
  }

  private <C extends Cell> C mode(int pname, C cell) {
    modes = modes.with(pname, cell);
    return cell;
  }
}
