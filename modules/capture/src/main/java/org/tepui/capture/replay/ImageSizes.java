package org.tepui.capture.replay;

import static org.tepui.GL.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Queries;
import org.tepui.capture.format.Call;

/**
 * Remembers how large the textures and renderbuffers of a share group are, to tell the size of a
 * framebuffer object. GL has no query for that, and OpenGL ES has none for a texture either.
 */
final class ImageSizes {
  private static final Set<String> RENDERBUFFER_CALLS =
      Set.of("glRenderbufferStorage", "glRenderbufferStorageMultisample");
  private static final Set<String> TEXTURE_CALLS =
      Set.of(
          "glTexImage1D", "glTexImage2D", "glTexImage3D", "glCopyTexImage1D", "glCopyTexImage2D");

  /** Larger images cannot be made, though a display list takes the call without an error. */
  private static final int MAX_SIDE = 1 << 14;

  record Size(int width, int height) {}

  /** {@code GL_TEXTURE} or {@code GL_RENDERBUFFER}, and a name of the replay. */
  private record Image(int type, int name) {}

  private final Map<Image, Size> sizes = new HashMap<>();

  /** Whether a call gives an image its size, if it succeeds. */
  static boolean isSetBy(Call call) {
    return RENDERBUFFER_CALLS.contains(call.name()) || TEXTURE_CALLS.contains(call.name());
  }

  /** Follows such a call that has succeeded. */
  void follow(EntryPoints gl, Call call) {
    if (RENDERBUFFER_CALLS.contains(call.name())) {
      note(gl, call, GL_RENDERBUFFER, GL_RENDERBUFFER_BINDING, 0);
    } else {
      note(gl, call, GL_TEXTURE, binding(call.integer(0)), call.integer(1));
    }
  }

  /** What some attachments of the framebuffer on a target have in common, if they are known. */
  @Nullable Size of(EntryPoints gl, int target, List<Integer> attachments) {
    Size common = null;
    for (int point : attachments) {
      int type = ask(gl, target, point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);
      int name =
          type == GL_NONE ? 0 : ask(gl, target, point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
      Size size = sizes.get(new Image(type, name));
      if (size != null) {
        int level =
            type == GL_TEXTURE
                ? ask(gl, target, point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL)
                : 0;
        Size most = common == null ? size : common;
        common =
            new Size(
                Math.min(most.width, Math.max(1, size.width >> level)),
                Math.min(most.height, Math.max(1, size.height >> level)));
      }
    }
    return common;
  }

  /** A texture has the size of its level 0, which any other level stands in for until then. */
  private void note(EntryPoints gl, Call call, int type, int binding, int level) {
    int tall = call.function().indexOf("height");
    long width = (long) call.integer(call.function().indexOf("width")) << level;
    long height = tall < 0 ? 1 : (long) call.integer(tall) << level;
    if (binding != 0 && Math.min(width, height) > 0 && Math.max(width, height) <= MAX_SIDE) {
      var image = new Image(type, Queries.integer(gl, binding));
      if (level == 0 || !sizes.containsKey(image)) {
        sizes.put(image, new Size((int) width, (int) height));
      }
    }
  }

  private static int binding(int target) {
    boolean face =
        target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    return switch (target) {
      case GL_TEXTURE_1D -> GL_TEXTURE_BINDING_1D;
      case GL_TEXTURE_2D -> GL_TEXTURE_BINDING_2D;
      case GL_TEXTURE_3D -> GL_TEXTURE_BINDING_3D;
      case GL_TEXTURE_RECTANGLE_ARB -> GL_TEXTURE_BINDING_RECTANGLE_ARB;
      default -> face ? GL_TEXTURE_BINDING_CUBE_MAP : 0;
    };
  }

  private static int ask(EntryPoints gl, int target, int attachment, int pname) {
    return Queries.integer(
        value -> gl.glGetFramebufferAttachmentParameteriv(target, attachment, pname, value));
  }
}
