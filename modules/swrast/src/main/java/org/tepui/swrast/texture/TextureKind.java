package org.tepui.swrast.texture;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Texture;

/** The part of a texture that selects code. */
public record TextureKind(Sampler sampler, Format format) {
  public static TextureKind of(Texture texture) {
    return new TextureKind(texture.sampler(), texture.images().get(0).format());
  }

  public static List<TextureKind> of(List<Texture> textures) {
    List<TextureKind> kinds = new ArrayList<>();
    for (Texture texture : textures) {
      kinds.add(of(texture));
    }
    return kinds;
  }
}
