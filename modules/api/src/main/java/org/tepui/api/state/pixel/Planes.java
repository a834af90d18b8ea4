package org.tepui.api.state.pixel;

import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Surface;
import org.tepui.api.state.format.Scratch;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.framebuffer.Plane;

/** Reads, writes and copies the words of buffers, past all fragment operations. */
public final class Planes {
  /** As a mask: every bit of a word. */
  static final int ALL = -1;

  private final Device device;
  private final Renderer renderer;
  private final Scratch fetched = new Scratch();
  private final Scratch stretched = new Scratch();

  public Planes(Frame frame) {
    device = frame.device();
    renderer = frame.renderer();
  }

  /** Reads from x, y on, resolving samples and filling in the colour channels that are missing. */
  void read(Plane from, int x, int y, Texels to) {
    renderer.read(
        from.surface(), new Rect(x, y, to.width(), to.height()), to.words(), 0, to.width());
    from.format().fillIn(to);
  }

  /** Room for the pixels of an area, valid until the next call of this or of {@link #copy}. */
  Texels room(Rect area) {
    return fetched.texels(area.width(), area.height());
  }

  /** The pixels of a stretch's destination, valid until the next call of this or of a copy. */
  Texels stretch(Stretch stretch, Texels source) {
    return stretch.apply(source, stretched);
  }

  /** Writes the bits of a mask, from x, y on. */
  void write(Plane to, int x, int y, Texels from, int mask) {
    Rect area = new Rect(0, 0, from.width(), from.height());
    if (widen(mask, to) == ALL) {
      renderer.write(
          to.surface(), new Rect(x, y, area.width(), area.height()), from.words(), 0, from.width());
    } else if ((mask & to.format().mask()) != 0) {
      Image like = to.surface().image();
      Surface staged =
          new Surface(
              device.createImage(like.format(), area.width(), area.height(), 1, like.samples()), 0);
      renderer.write(staged, area, from.words(), 0, from.width());
      renderer.copy(staged, area, to.surface(), x, y, mask);
    }
  }

  /** Copies the bits of a mask through a stretch, taking the nearest pixel. */
  void copy(Plane from, Stretch stretch, Plane to, int mask) {
    Rect source = stretch.source();
    Rect destination = stretch.destination();
    boolean hasEveryBit = (mask & to.format().mask() & ~from.format().mask()) == 0;
    if (stretch.isShift() && hasEveryBit && (from.samples() == to.samples() || to.samples() == 1)) {
      renderer.copy(
          from.surface(), source, to.surface(), destination.x(), destination.y(), widen(mask, to));
    } else {
      Texels pixels = room(source);
      read(from, source.x(), source.y(), pixels);
      write(to, destination.x(), destination.y(), stretch(stretch, pixels), mask);
    }
  }

  /** Whole words are quicker, and do no harm where the other bits mean nothing. */
  private static int widen(int mask, Plane to) {
    return (to.format().mask() & ~mask) == 0 ? ALL : mask;
  }
}
