package org.tepui.api.pipe;

import org.jspecify.annotations.Nullable;

/**
 * The part of texture state that selects code.
 *
 * @param compare for depth textures: gives 1 where {@code reference compare texel} holds, else 0
 * @param swizzle applied last, also to the border; depth, compared or not, is in red
 */
public record Sampler(
    Shape shape,
    Filter minify,
    Mipmap mipmap,
    Filter magnify,
    Wrap wrapS,
    Wrap wrapT,
    Wrap wrapR,
    @Nullable Compare compare,
    Swizzle swizzle) {

  /** How coordinates select texels. */
  public enum Shape {
    LINE,
    PLANE,
    /** A plane whose coordinates count texels. */
    RECTANGLE,
    VOLUME,
    CUBE
  }

  /** Filtering within a level. */
  public enum Filter {
    NEAREST,
    LINEAR
  }

  /** Filtering between levels. */
  public enum Mipmap {
    NONE,
    NEAREST,
    LINEAR
  }

  /** What lies outside the texture. */
  public enum Wrap {
    REPEAT,
    MIRRORED_REPEAT,
    CLAMP_TO_EDGE,
    CLAMP_TO_BORDER,
    /** Coordinates stop at the edge, so a linear filter takes up to half from the border. */
    CLAMP
  }

  /** The source of one channel. */
  public enum Channel {
    RED,
    GREEN,
    BLUE,
    ALPHA,
    ZERO,
    ONE
  }

  /** The source of each channel. */
  public record Swizzle(Channel red, Channel green, Channel blue, Channel alpha) {
    public static final Swizzle IDENTITY =
        new Swizzle(Channel.RED, Channel.GREEN, Channel.BLUE, Channel.ALPHA);
  }
}
