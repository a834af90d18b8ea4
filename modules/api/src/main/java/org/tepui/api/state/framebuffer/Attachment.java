package org.tepui.api.state.framebuffer;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.format.Storage;
import org.tepui.api.state.texture.TextureImage;
import org.tepui.api.state.texture.TextureObject;

/** What is attached to a framebuffer. Its storage may be replaced at any time. */
sealed interface Attachment permits Renderbuffer, Attachment.Texture {
  @Nullable Storage storage();

  int layer();

  /** One layer of one image of a texture. */
  record Texture(TextureObject texture, int face, int level, int layer) implements Attachment {
    @Override
    public @Nullable Storage storage() {
      TextureImage image = texture.image(face, level);
      return image == null ? null : image.storage();
    }
  }
}
