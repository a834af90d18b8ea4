package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Image;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.Storage;

/**
 * Whether a framebuffer can be used, and if not, why. As ARB_ES2_compatibility has it, a draw or
 * read buffer with nothing attached is no fault.
 */
record Completeness(int status, String reason) {
  static final Completeness COMPLETE = new Completeness(GL_FRAMEBUFFER_COMPLETE, "");

  static final Completeness NO_DRAWABLE =
      new Completeness(GL_FRAMEBUFFER_UNDEFINED, "the context is current with no drawable");

  /** Of a framebuffer object with these attachments, by attachment point. */
  static Completeness of(Profile profile, @Nullable Attachment[] attachments) {
    Image first = null;
    Completeness verdict = COMPLETE;
    for (int point = 0; point < attachments.length; point++) {
      Attachment attachment = attachments[point];
      if (attachment == null) {
        continue;
      }
      Storage storage = attachment.storage();
      if (storage == null
          || storage.bounds().isEmpty()
          || attachment.layer() >= storage.image().layers()) {
        return fault(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, point, "has no pixels");
      }
      if (!suits(profile, point, storage)) {
        return fault(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, point, "cannot be " + storage.format());
      }
      Image image = storage.image();
      first = first == null ? image : first;
      if (image.samples() != first.samples()) {
        verdict =
            fault(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, point, "has other samples than the rest");
      } else if (profile.es()
          && (image.width() != first.width() || image.height() != first.height())) {
        verdict =
            fault(GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS, point, "has another size than the rest");
      } else if (storage.format().base() == BaseFormat.INTENSITY) {
        // Blending would have to take the stored alpha from red.
        verdict = fault(GL_FRAMEBUFFER_UNSUPPORTED, point, "is " + storage.format());
      }
    }
    return first != null
        ? verdict
        : new Completeness(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, "nothing is attached");
  }

  private static boolean suits(Profile profile, int point, Storage storage) {
    BaseFormat base = storage.format().base();
    return switch (point) {
      case Framebuffer.DEPTH -> base.hasDepth();
      case Framebuffer.STENCIL -> base.hasStencil();
      default ->
          storage.format().compression() == null
              && (profile.es()
                  ? base == BaseFormat.RGB || base == BaseFormat.RGBA
                  : base.isColor());
    };
  }

  private static Completeness fault(int status, int point, String what) {
    String name =
        switch (point) {
          case Framebuffer.DEPTH -> "the depth attachment";
          case Framebuffer.STENCIL -> "the stencil attachment";
          default -> "colour attachment " + point;
        };
    return new Completeness(status, name + " " + what);
  }
}
