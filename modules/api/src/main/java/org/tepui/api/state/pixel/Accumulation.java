package org.tepui.api.state.pixel;

import static org.tepui.GL.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Rect;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.fragment.FragmentOps;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.framebuffer.Framebuffer;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.framebuffer.Plane;
import org.tepui.api.state.framebuffer.WindowBuffers;
import org.tepui.api.state.seam.RenderMode;

/** The accumulation buffer (GL 2.1, section 4.2.4). Its values saturate at -1 and 1. */
public final class Accumulation {
  private static final Choices<Integer> OPERATIONS =
      Choices.of(GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT, GL_ADD);

  /** What stands for 1. */
  private static final int ONE = Short.MAX_VALUE;

  private final Profile profile;
  private final Framebuffers framebuffers;
  private final Planes planes;
  private final FragmentOps ops;
  private final RenderMode renderMode;
  private final Cell.Floats clearValue;

  public Accumulation(
      Frame frame,
      Framebuffers framebuffers,
      Planes planes,
      FragmentOps ops,
      RenderMode renderMode) {
    this.profile = frame.profile();
    this.framebuffers = framebuffers;
    this.planes = planes;
    this.ops = ops;
    this.renderMode = renderMode;
    clearValue =
        frame.registry().group(GL_ACCUM_BUFFER_BIT).normalized(GL_ACCUM_CLEAR_VALUE, 0, 0, 0, 0);
  }

  public void glClearAccum(float red, float green, float blue, float alpha) {
    clearValue.set(clamp(red), clamp(green), clamp(blue), clamp(alpha));
  }

  public void glAccum(int op, float value) {
    OPERATIONS.decode(profile, "op", op);
    Framebuffer framebuffer = framebuffers.forDrawing();
    Window window = window(framebuffer);
    if (window == null) {
      throw GlError.invalidOperation(framebuffer + " has no accumulation buffer");
    }
    if (!Objects.equals(framebuffer.window(), framebuffers.forReading().window())) {
      throw GlError.invalidOperation("the read framebuffer is not the draw framebuffer");
    }
    if (window.area.isEmpty() || renderMode.diverts()) {
      return;
    }
    float amount = value * ONE;
    switch (op) {
      case GL_ACCUM, GL_LOAD -> accumulate(window, op == GL_ACCUM ? 1 : 0, amount / 255);
      case GL_MULT -> window.update(value, new float[4]);
      case GL_ADD -> window.update(1, new float[] {amount, amount, amount, amount});
      default -> giveBack(window, framebuffer, value / (double) ONE);
    }
  }

  /** Clears the buffer, if there is one, within the scissor box. */
  public void clear() {
    Window window = window(framebuffers.forDrawing());
    if (window != null) {
      float[] value = clearValue.all();
      window.update(
          0, new float[] {value[0] * ONE, value[1] * ONE, value[2] * ONE, value[3] * ONE});
    }
  }

  private @Nullable Window window(Framebuffer framebuffer) {
    WindowBuffers drawable = framebuffer.window();
    short[] values = drawable == null ? null : drawable.accumulation();
    Rect bounds = framebuffer.bounds();
    return values == null
        ? null
        : new Window(values, bounds.width(), bounds.intersect(ops.scissor().area()));
  }

  private void accumulate(Window window, int keep, float scale) {
    Rect area = window.area;
    Texels pixels = planes.room(area);
    Source.of(framebuffers.forReading(), PixelFormat.RGBA).read(planes, area.x(), area.y(), pixels);
    int[] amounts = new int[256];
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = (int) Math.max(-2L * ONE, Math.min(Math.round((double) i * scale), 2L * ONE));
    }
    short[] values = window.values;
    for (int y = 0; y < area.height(); y++) {
      for (int x = 0, at = window.row(y); x < area.width(); x++) {
        int color = pixels.words()[pixels.offset(y, 0) + x];
        for (int c = 0; c < 4; c++, at++) {
          values[at] = saturate(values[at] * keep + amounts[Words.channel(color, c)]);
        }
      }
    }
  }

  private void giveBack(Window window, Framebuffer framebuffer, double scale) {
    Rect area = window.area;
    Texels pixels = planes.room(area);
    for (int y = 0; y < area.height(); y++) {
      for (int x = 0, at = window.row(y); x < area.width(); x++) {
        int color = 0;
        for (int c = 0; c < 4; c++) {
          color |= Words.inChannel(Words.toByte(window.values[at++] * scale), c);
        }
        pixels.words()[pixels.offset(y, 0) + x] = color;
      }
    }
    for (Plane plane : framebuffer.drawnColors()) {
      planes.write(plane, area.x(), area.y(), pixels, Format.maskOf(ops.blending().writeMask()));
    }
  }

  private static float clamp(float value) {
    return Math.max(-1, Math.min(value, 1));
  }

  private static short saturate(int value) {
    return (short) Math.max(-ONE, Math.min(value, ONE));
  }

  /** The part of the buffer that the scissor box leaves. */
  private record Window(short[] values, int width, Rect area) {
    /** Where a row of the area starts. */
    int row(int y) {
      return 4 * ((area.y() + y) * width + area.x());
    }

    void update(float scale, float[] bias) {
      for (int y = 0; y < area.height(); y++) {
        for (int at = row(y), end = at + 4 * area.width(); at < end; at++) {
          values[at] = saturate(Math.round(values[at] * scale + bias[at & 3]));
        }
      }
    }
  }
}
