package org.tepui.api.state.texture;

import static org.tepui.api.pipe.Sampler.Channel.RED;
import static org.tepui.api.pipe.Sampler.Channel.ZERO;

import java.util.List;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Texture;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.format.InternalFormat;
import org.tepui.api.state.format.Srgb;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.frame.Comparisons;
import org.tepui.api.state.texture.Parameters.Name;

/**
 * A complete texture in the renderer's terms.
 *
 * @param alone a list of just the texture, which keeps its identity from draw to draw
 * @param base what a texture environment takes it for: for a depth texture, its depth mode
 */
public record TextureView(List<Texture> alone, BaseFormat base) {
  /** The greatest size of the bias of the level of detail. */
  static final float MAX_LOD_BIAS = 16;

  private TextureView(Texture texture, BaseFormat base) {
    this(List.of(texture), base);
  }

  static TextureView of(
      TextureTarget target, Parameters parameters, InternalFormat format, List<Image> images) {
    boolean depth = format.base().hasDepth();
    BaseFormat base =
        depth ? parameters.meaning(Name.DEPTH_MODE, Parameters.DEPTH_MODES) : format.base();
    boolean compares = depth && parameters.meaning(Name.COMPARE_MODE, Parameters.COMPARE_MODES);
    Parameters.Minify minify = parameters.meaning(Name.MIN_FILTER, Parameters.MIN_FILTERS);
    Sampler sampler =
        new Sampler(
            target.shape(),
            minify.filter(),
            minify.mipmap(),
            parameters.meaning(Name.MAG_FILTER, Parameters.FILTERS),
            wrap(parameters, Name.WRAP_S, true),
            wrap(parameters, Name.WRAP_T, target.dimensions() > 1),
            wrap(parameters, Name.WRAP_R, target.dimensions() > 2),
            compares ? parameters.meaning(Name.COMPARE_FUNC, Comparisons.ALL) : null,
            depth && base == BaseFormat.ALPHA
                ? new Sampler.Swizzle(ZERO, ZERO, ZERO, RED)
                : base.sampled());
    Texture texture =
        new Texture(
            sampler,
            List.copyOf(images),
            border(format, parameters.borderColor()),
            parameters.number(Name.LOD_BIAS),
            parameters.number(Name.MIN_LOD),
            parameters.number(Name.MAX_LOD));
    return new TextureView(texture, base);
  }

  public Texture texture() {
    return alone.get(0);
  }

  /** From 1 to 255, and the same for views that fixed function samples with the same code. */
  public int kind() {
    Sampler sampler = texture().sampler();
    int compares = sampler.compare() == null ? 0 : 1;
    return (base.ordinal() + 1) << 4 | sampler.shape().ordinal() << 1 | compares;
  }

  /** As a unit with its own bias sees it. */
  TextureView biased(float unitBias) {
    Texture texture = texture();
    float bias = Math.max(-MAX_LOD_BIAS, Math.min(texture.lodBias() + unitBias, MAX_LOD_BIAS));
    if (bias == texture.lodBias()) {
      return this;
    }
    return new TextureView(
        new Texture(
            texture.sampler(),
            texture.images(),
            texture.border(),
            bias,
            texture.minLod(),
            texture.maxLod()),
        base);
  }

  /** One mode stands for all along an axis that the texture lacks, to spare the renderer's code. */
  private static Sampler.Wrap wrap(Parameters parameters, Name name, boolean used) {
    return used ? parameters.meaning(name, Parameters.WRAPS) : Sampler.Wrap.REPEAT;
  }

  /** The border colour is linear, so for an sRGB image it is the word that decodes to it. */
  private static int border(InternalFormat format, float[] color) {
    if (format.base().hasDepth()) {
      return Words.depth(color[0]);
    }
    int word = 0;
    for (int c = 0; c < 4; c++) {
      word |=
          Words.inChannel(
              format.isSrgb() && c < 3 ? Srgb.encode(color[c]) : Words.toByte(color[c]), c);
    }
    return word;
  }
}
