package org.tepui.dropin.guest.gl;

import com.jogamp.nativewindow.CapabilitiesChooser;
import com.jogamp.nativewindow.CapabilitiesImmutable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLCapabilitiesImmutable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;

/** Translates between JOGL's capabilities and a backend's configurations. */
public final class Capabilities {
  private static final int COLOR_BITS = 8;
  private static final int DEPTH_BITS = 24;
  private static final int STENCIL_BITS = 8;
  private static final int ACCUM_BITS = 16;
  private static final int SAMPLES = 4;

  private Capabilities() {}

  /**
   * The capabilities on offer that are closest to those wanted, unless the program's chooser
   * prefers others. As elsewhere in JOGL, to ask for more than there is is no error.
   */
  public static CapabilitiesImmutable choose(
      CapabilitiesImmutable wanted, @Nullable CapabilitiesChooser chooser) {
    if (!(wanted instanceof GLCapabilitiesImmutable gl)) {
      return wanted;
    }
    Config closest = config(gl);
    if (chooser == null) {
      return with(gl, closest);
    }
    List<GLCapabilitiesImmutable> offered = available(gl);
    int recommended = configs(gl.getDoubleBuffered()).indexOf(closest);
    int index = chooser.chooseCapabilities(wanted, offered, recommended);
    return offered.get(index >= 0 && index < offered.size() ? index : recommended);
  }

  /** Every choice of buffers, with all else as in the given capabilities. */
  static List<GLCapabilitiesImmutable> available(GLCapabilitiesImmutable like) {
    List<GLCapabilitiesImmutable> all = new ArrayList<>();
    for (Config config : configs(like.getDoubleBuffered())) {
      all.add(with(like, config));
    }
    return all;
  }

  /** Each buffer that is asked for at all, at the one size in which Tepui has it. */
  static Config config(GLCapabilitiesImmutable wanted) {
    return new Config(
        wanted.getAlphaBits() > 0 ? COLOR_BITS : 0,
        wanted.getDepthBits() > 0 ? DEPTH_BITS : 0,
        wanted.getStencilBits() > 0 ? STENCIL_BITS : 0,
        wanted.getAccumRedBits() > 0 ? ACCUM_BITS : 0,
        wanted.getNumSamples() > 0 ? SAMPLES : 0,
        wanted.getDoubleBuffered());
  }

  /** A copy that has the buffers of a configuration. */
  static GLCapabilities with(GLCapabilitiesImmutable base, Config config) {
    var copy = (GLCapabilities) base.cloneMutable();
    copy.setRedBits(COLOR_BITS);
    copy.setGreenBits(COLOR_BITS);
    copy.setBlueBits(COLOR_BITS);
    copy.setSampleBuffers(config.samples() > 0); // Before alpha, which this turns on.
    copy.setNumSamples(config.samples());
    copy.setAlphaBits(config.alphaBits());
    copy.setDepthBits(config.depthBits());
    copy.setStencilBits(config.stencilBits());
    copy.setAccumRedBits(config.accumBits());
    copy.setAccumGreenBits(config.accumBits());
    copy.setAccumBlueBits(config.accumBits());
    copy.setAccumAlphaBits(config.accumBits());
    copy.setDoubleBuffered(config.doubleBuffered());
    copy.setStereo(false);
    copy.setHardwareAccelerated(false);
    return copy;
  }

  private static List<Config> configs(boolean doubleBuffered) {
    List<Config> all = new ArrayList<>();
    for (int has = 0; has < 1 << 5; has++) {
      all.add(
          new Config(
              (has & 1) * COLOR_BITS,
              (has >> 1 & 1) * DEPTH_BITS,
              (has >> 2 & 1) * STENCIL_BITS,
              (has >> 3 & 1) * ACCUM_BITS,
              (has >> 4 & 1) * SAMPLES,
              doubleBuffered));
    }
    return all;
  }
}
