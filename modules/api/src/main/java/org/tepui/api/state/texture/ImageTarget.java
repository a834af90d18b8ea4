package org.tepui.api.state.texture;

import static org.tepui.GL.*;
import static org.tepui.api.state.texture.TextureTarget.CUBE;
import static org.tepui.api.state.texture.TextureTarget.LINE;
import static org.tepui.api.state.texture.TextureTarget.PLANE;
import static org.tepui.api.state.texture.TextureTarget.RECTANGLE;
import static org.tepui.api.state.texture.TextureTarget.VOLUME;

import org.tepui.api.state.frame.Choices;

/** What the {@code target} of a call about one image names: a texture or its face, or a proxy. */
public record ImageTarget(TextureTarget texture, int face, boolean proxy) {
  private static final Choices<ImageTarget> LINES = with(Choices.none(), LINE);
  private static final Choices<ImageTarget> PLANES = with(Choices.none(), PLANE, RECTANGLE, CUBE);
  private static final Choices<ImageTarget> VOLUMES = with(Choices.none(), VOLUME);
  private static final Choices<ImageTarget> LINES_OR_PROXY = withProxies(LINES, LINE);
  private static final Choices<ImageTarget> PLANES_OR_PROXY =
      withProxies(PLANES, PLANE, RECTANGLE, CUBE);
  private static final Choices<ImageTarget> VOLUMES_OR_PROXY = withProxies(VOLUMES, VOLUME);

  public static final Choices<ImageTarget> ANY = with(PLANES, LINE, VOLUME);
  static final Choices<ImageTarget> ANY_OR_PROXY = withProxies(ANY, TextureTarget.values());

  /** The targets whose images have 1, 2 or 3 dimensions. */
  public static Choices<ImageTarget> of(int dimensions) {
    return dimensions == 1 ? LINES : dimensions == 2 ? PLANES : VOLUMES;
  }

  static Choices<ImageTarget> orProxy(int dimensions) {
    return dimensions == 1 ? LINES_OR_PROXY : dimensions == 2 ? PLANES_OR_PROXY : VOLUMES_OR_PROXY;
  }

  private static Choices<ImageTarget> with(Choices<ImageTarget> others, TextureTarget... textures) {
    Choices<ImageTarget> all = others;
    for (TextureTarget texture : textures) {
      int first = texture == CUBE ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : texture.constant();
      for (int face = 0; face < texture.faces(); face++) {
        all = all.with(first + face, new ImageTarget(texture, face, false));
      }
    }
    return all;
  }

  private static Choices<ImageTarget> withProxies(
      Choices<ImageTarget> others, TextureTarget... textures) {
    Choices<ImageTarget> all = others;
    for (TextureTarget texture : textures) {
      int proxy =
          switch (texture) {
            case LINE -> GL_PROXY_TEXTURE_1D;
            case PLANE -> GL_PROXY_TEXTURE_2D;
            case RECTANGLE -> GL_PROXY_TEXTURE_RECTANGLE_ARB;
            case VOLUME -> GL_PROXY_TEXTURE_3D;
            case CUBE -> GL_PROXY_TEXTURE_CUBE_MAP;
          };
      all = all.with(proxy, new ImageTarget(texture, 0, true));
    }
    return all;
  }
}
