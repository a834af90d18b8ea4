package org.tepui.api.state.transfer;

import static org.tepui.GL.*;

import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.buffer.Buffers;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Values;
import org.tepui.api.state.seam.Unpacker;

/** The pixel storage modes (GL 2.1, sections 3.6.1 and 4.3.2). */
public final class PixelStorage implements Unpacker {
  private final Profile profile;
  private final ClientMemory pack;
  private final ClientMemory unpack;

  public PixelStorage(Frame frame, Buffers buffers) {
    profile = frame.profile();
    Group group = frame.registry().clientGroup(GL_CLIENT_PIXEL_STORE_BIT);
    pack = new ClientMemory(group, buffers.pack(), true);
    unpack = new ClientMemory(group, buffers.unpack(), false);
  }

  /** Where calls put the pixels that they return. */
  public ClientMemory pack() {
    return pack;
  }

  /** Where calls take pixels from. */
  public ClientMemory unpack() {
    return unpack;
  }

  public void glPixelStore(int pname, Values param) {
    Cell mode = pack.modes().find(profile, pname);
    if (mode == null) {
      mode = unpack.modes().find(profile, pname);
    }
    if (mode instanceof Cell.Flag flag) {
      flag.set(param.flag());
    } else if (mode instanceof Cell.Ints count) {
      int value = param.integer();
      boolean alignment = pname == GL_PACK_ALIGNMENT || pname == GL_UNPACK_ALIGNMENT;
      if (alignment && (value > 8 || value < 1 || Integer.bitCount(value) != 1)) {
        throw GlError.invalidValue("param", value, "1, 2, 4 or 8");
      }
      Checks.notNegative("param", value);
      count.set(value);
    } else {
      throw GlError.invalidEnum("pname", pname, "a pixel storage mode of " + profile);
    }
  }

  @Override
  public Pointer capture(
      int dimensions, int width, int height, int depth, int format, int type, Pointer pixels) {
    PixelLayout layout;
    try {
      layout = PixelLayout.decode(profile, format, type);
    } catch (GlError raisedWhenTheListRuns) {
      return Pointer.NULL;
    }
    if (width < 0 || height < 0 || depth < 0) {
      return Pointer.NULL;
    }
    ClientImage original = unpack.image(dimensions, layout, width, height, depth, pixels);
    if (original == null) {
      return Pointer.NULL;
    }
    Addressing tight = Addressing.tight(layout, width, height);
    Pointer copy = Pointer.to(Checks.allocate(tight.extent(width, height, depth)));
    original.copyTo(new ClientImage(copy, tight, width, height, depth));
    return copy;
  }

  @Override
  public Pointer capture(long bytes, Pointer data) {
    Pointer original = unpack.elements("data", data, Math.max(bytes, 0), 1);
    if (original == null) {
      return Pointer.NULL;
    }
    byte[] copy = Checks.allocate(bytes);
    original.get(0, copy, 0, copy.length);
    return Pointer.to(copy);
  }

  @Override
  public void withTightUnpack(Runnable call) {
    unpack.replay(call);
  }
}
