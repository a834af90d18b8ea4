package org.tepui.api.state.texture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.state.texture.Parameters.Name;

/** A texture: its images and its parameters, and whether they make it complete. */
public final class TextureObject {
  private final int name;
  private final TextureTarget target;
  private final @Nullable TextureImage[] images;
  private Parameters parameters;
  private @Nullable TextureView view;
  private boolean viewIsStale;

  TextureObject(int name, TextureTarget target) {
    this.name = name;
    this.target = target;
    images = new TextureImage[target.levels() * target.faces()];
    parameters = Parameters.initial(target);
  }

  public int name() {
    return name;
  }

  public TextureTarget target() {
    return target;
  }

  /** The image of a face at any level, if it has been specified. */
  public @Nullable TextureImage image(int face, int level) {
    return level < target.levels() ? images[level * target.faces() + face] : null;
  }

  void setImage(int face, int level, TextureImage image) {
    images[level * target.faces() + face] = image;
    viewIsStale = true;
  }

  Parameters parameters() {
    return parameters;
  }

  void setParameters(Parameters changed) {
    viewIsStale |= !changed.equals(parameters);
    parameters = changed;
  }

  int baseLevel() {
    return parameters.integer(Name.BASE_LEVEL);
  }

  /** The last level that mipmapping may use, whatever the size of the images. */
  int maxLevel() {
    return Math.min(parameters.integer(Name.MAX_LEVEL), target.levels() - 1);
  }

  /** What draws sample: the same object while nothing has changed, and null if not complete. */
  @Nullable TextureView view() {
    if (viewIsStale) {
      view = buildView();
      viewIsStale = false;
    }
    return view;
  }

  /** Whether the base level has an image with texels on each face, all alike. */
  boolean hasBase() {
    TextureImage base = image(0, baseLevel());
    return base != null
        && !base.shape().isEmpty()
        && collect(baseLevel(), base.shape(), new ArrayList<>());
  }

  /** Follows GL 2.1, section 3.8.10. */
  private @Nullable TextureView buildView() {
    int level = baseLevel();
    TextureImage base = image(0, level);
    List<Image> used = new ArrayList<>();
    if (base == null || base.shape().isEmpty() || !collect(level, base.shape(), used)) {
      return null;
    }
    Sampler.Mipmap mipmap = parameters.meaning(Name.MIN_FILTER, Parameters.MIN_FILTERS).mipmap();
    if (mipmap != Sampler.Mipmap.NONE) {
      if (level > maxLevel()) {
        return null;
      }
      for (ImageShape shape = base.shape(); level < maxLevel() && !shape.isSmallest(); ) {
        shape = shape.half();
        if (!collect(++level, shape, used)) {
          return null;
        }
      }
    }
    return TextureView.of(target, parameters, base.shape().format(), used);
  }

  /** Adds the images of a level, and tells whether each has the shape that it should. */
  private boolean collect(int level, ImageShape expected, List<Image> to) {
    for (int face = 0; face < target.faces(); face++) {
      TextureImage image = image(face, level);
      if (image == null || !expected.matches(image.shape())) {
        return false;
      }
      to.add(image.storage().image());
    }
    return true;
  }
}
