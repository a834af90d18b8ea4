package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Targets;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.PixelFormat;
import org.tepui.api.state.format.Storage;
import org.tepui.shader.glsl.language.Limits;

/**
 * A framebuffer object; or, with the name 0, a context's view of a drawable. What it says of its
 * buffers holds as of the last {@link #refresh}.
 */
public final class Framebuffer {
  // The attachment points, of which the colour ones come first.
  static final int FRONT = 0;
  static final int BACK = 1;
  static final int COLORS = Limits.DRAW_BUFFERS;
  static final int DEPTH = COLORS;
  static final int STENCIL = DEPTH + 1;
  static final int POINTS = STENCIL + 1;

  private final Profile profile;
  private final int name;
  private final @Nullable Attachment[] attachments = new Attachment[POINTS];
  private @Nullable WindowBuffers window;
  private int mainBuffer = GL_NONE;
  private int[] drawBuffers = {GL_COLOR_ATTACHMENT0};
  private int readBuffer = GL_COLOR_ATTACHMENT0;

  /** The storage that the fields below were derived from. */
  private final @Nullable Storage[] seen = new Storage[POINTS];

  private boolean stale = true;
  private final @Nullable Plane[] planes = new Plane[POINTS];
  private final List<Plane> drawnColors = new ArrayList<>();
  private boolean drawsToFront;
  private Completeness completeness = Completeness.NO_DRAWABLE;
  private Targets targets = new Targets(0, 0, 1, List.of(), null, null);

  Framebuffer(Profile profile, int name) {
    this.profile = profile;
    this.name = name;
    if (name == 0) {
      select(GL_NONE);
    }
  }

  /** The pixels that all its buffers have. */
  public Rect bounds() {
    return new Rect(0, 0, targets.width(), targets.height());
  }

  public Targets targets() {
    return targets;
  }

  /** The colour buffers that are drawn to. */
  public List<Plane> drawnColors() {
    return drawnColors;
  }

  /** The colour buffer that is read. */
  public @Nullable Plane readColor() {
    int points = ColorBuffers.points(readBuffer);
    return points == 0 ? null : planes[Integer.numberOfTrailingZeros(points)];
  }

  /** The format in which OpenGL ES reads bytes, besides GL_RGBA. */
  public PixelFormat preferredReadFormat() {
    Plane color = readColor();
    return color != null && !color.format().hasAlpha() ? PixelFormat.RGB : PixelFormat.RGBA;
  }

  public @Nullable Plane depth() {
    return planes[DEPTH];
  }

  public @Nullable Plane stencil() {
    return planes[STENCIL];
  }

  /** Whether one surface is both its depth and its stencil buffer. */
  public boolean packsDepthAndStencil() {
    Plane depth = depth();
    Plane stencil = stencil();
    return depth != null
        && stencil != null
        && depth.surface().image().equals(stencil.surface().image());
  }

  /** The drawable of a default framebuffer. */
  public @Nullable WindowBuffers window() {
    return window;
  }

  @Override
  public String toString() {
    return name == 0 ? "the default framebuffer" : "framebuffer " + name;
  }

  public int name() {
    return name;
  }

  @Nullable Plane plane(int point) {
    return planes[point];
  }

  @Nullable Attachment attachment(int point) {
    return attachments[point];
  }

  void attach(int point, @Nullable Attachment attachment) {
    attachments[point] = attachment;
    stale = true;
  }

  /** Makes a default framebuffer show a drawable. Its selection survives between those alike. */
  void show(@Nullable WindowBuffers drawable, WindowBuffers.User context) {
    if (drawable != null) {
      drawable.acquire(context);
    }
    for (int point = 0; point < POINTS; point++) {
      attach(point, drawable == null ? null : drawable.buffer(point));
    }
    if (drawable != null && drawable.mainBuffer() != mainBuffer) {
      mainBuffer = drawable.mainBuffer();
      select(mainBuffer);
    }
    window = drawable;
  }

  /** The constant for each colour output, in an array that never changes. */
  int[] drawBuffers() {
    return drawBuffers;
  }

  void setDrawBuffers(int... buffers) {
    stale |= !Arrays.equals(drawBuffers, buffers);
    drawBuffers = buffers;
  }

  int readBuffer() {
    return readBuffer;
  }

  void setReadBuffer(int buffer) {
    readBuffer = buffer;
  }

  Completeness completeness() {
    return completeness;
  }

  boolean readsFront() {
    return name == 0 && (ColorBuffers.points(readBuffer) & 1 << FRONT) != 0;
  }

  boolean drawsToFront() {
    return drawsToFront;
  }

  /** Catches up with changes, also those to attached objects, which any context may have made. */
  @SuppressWarnings("ReferenceEquality") // New storage is a new object.
  Framebuffer refresh() {
    for (int point = 0; point < POINTS; point++) {
      Attachment attachment = attachments[point];
      Storage storage = attachment == null ? null : attachment.storage();
      if (storage != seen[point]) {
        seen[point] = storage;
        stale = true;
      }
    }
    if (stale) {
      derive();
      stale = false;
    }
    return this;
  }

  private void select(int buffer) {
    setDrawBuffers(buffer);
    setReadBuffer(buffer);
  }

  private void derive() {
    if (name != 0) {
      completeness = Completeness.of(profile, attachments);
    } else {
      completeness = window == null ? Completeness.NO_DRAWABLE : Completeness.COMPLETE;
    }
    Rect bounds = new Rect(0, 0, Device.MAX_SIZE, Device.MAX_SIZE);
    int samples = 1;
    for (int point = 0; point < POINTS; point++) {
      Attachment attachment = attachments[point];
      Storage storage = seen[point];
      planes[point] = null;
      if (attachment != null && storage != null) {
        planes[point] = Plane.of(storage, attachment.layer());
        bounds = bounds.intersect(storage.bounds());
        samples = storage.image().samples();
      }
    }
    Plane depth = depth();
    Plane stencil = stencil();
    targets =
        new Targets(
            bounds.width(),
            bounds.height(),
            samples,
            deriveColors(),
            depth == null ? null : depth.surface(),
            stencil == null ? null : stencil.surface());
  }

  private List<Targets.Color> deriveColors() {
    List<Targets.Color> colors = new ArrayList<>();
    drawnColors.clear();
    drawsToFront = false;
    for (int output = 0; output < drawBuffers.length; output++) {
      int points = ColorBuffers.points(drawBuffers[output]);
      for (int point = 0; point < COLORS; point++) {
        Plane plane = planes[point];
        if (plane != null && (points >> point & 1) != 0) {
          colors.add(new Targets.Color(plane.surface(), output, plane.format().channels()));
          drawnColors.add(plane);
          drawsToFront |= name == 0 && point == FRONT;
        }
      }
    }
    return List.copyOf(colors);
  }
}
