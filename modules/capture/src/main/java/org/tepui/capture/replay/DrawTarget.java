package org.tepui.capture.replay;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Queries;

/**
 * What a context is drawing into.
 *
 * @param framebuffer 0, or the replay's name of a framebuffer object
 * @param colorBuffers as {@code glReadBuffer} takes them; at least one, if only {@code GL_NONE}
 */
public record DrawTarget(int framebuffer, int width, int height, List<Integer> colorBuffers) {
  /** Null if there is nothing to draw into. */
  static @Nullable DrawTarget of(
      BackendContext context, @Nullable Drawable drawable, ImageSizes sizes) {
    EntryPoints gl = context.entryPoints();
    boolean es = context.profile().es();
    int framebuffer = boundFramebuffer(context);
    if (framebuffer == 0) {
      return drawable == null
          ? null
          : of(drawable, es ? GL_BACK : Queries.integer(gl, GL_DRAW_BUFFER));
    }
    int target = es ? GL_FRAMEBUFFER : GL_DRAW_FRAMEBUFFER;
    if (gl.glCheckFramebufferStatus(target) != GL_FRAMEBUFFER_COMPLETE) {
      return null;
    }
    List<Integer> colors = es ? List.of(GL_COLOR_ATTACHMENT0) : drawBuffers(gl);
    List<Integer> attachments = new ArrayList<>(colors);
    attachments.addAll(List.of(GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT));
    ImageSizes.Size size = sizes.of(gl, target, attachments);
    return size == null
        ? null
        : new DrawTarget(
            framebuffer, size.width(), size.height(), colors.isEmpty() ? List.of(GL_NONE) : colors);
  }

  static int boundFramebuffer(BackendContext context) {
    return context.profile().has(21, 20)
        ? Queries.integer(context.entryPoints(), GL_FRAMEBUFFER_BINDING)
        : 0;
  }

  private static @Nullable DrawTarget of(Drawable drawable, int drawBuffer) {
    boolean front =
        !drawable.config().doubleBuffered()
            || drawBuffer == GL_FRONT
            || drawBuffer == GL_FRONT_LEFT;
    return Math.min(drawable.width(), drawable.height()) == 0
        ? null
        : new DrawTarget(
            0, drawable.width(), drawable.height(), List.of(front ? GL_FRONT : GL_BACK));
  }

  private static List<Integer> drawBuffers(EntryPoints gl) {
    List<Integer> buffers = new ArrayList<>();
    int count = Queries.integer(gl, GL_MAX_DRAW_BUFFERS);
    for (int i = 0; i < count; i++) {
      int buffer = Queries.integer(gl, GL_DRAW_BUFFER0 + i);
      if (buffer != GL_NONE) {
        buffers.add(buffer);
      }
    }
    return buffers;
  }
}
