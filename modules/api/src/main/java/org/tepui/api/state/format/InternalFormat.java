package org.tepui.api.state.format;

import static org.tepui.GL.*;
import static org.tepui.api.state.format.BaseFormat.ALPHA;
import static org.tepui.api.state.format.BaseFormat.DEPTH;
import static org.tepui.api.state.format.BaseFormat.DEPTH_STENCIL;
import static org.tepui.api.state.format.BaseFormat.INTENSITY;
import static org.tepui.api.state.format.BaseFormat.LUMINANCE;
import static org.tepui.api.state.format.BaseFormat.LUMINANCE_ALPHA;
import static org.tepui.api.state.format.BaseFormat.RGB;
import static org.tepui.api.state.format.BaseFormat.RGBA;
import static org.tepui.api.state.format.BaseFormat.STENCIL;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Format;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;

/**
 * The format of a texture image or a renderbuffer. Whatever sizes were asked for, a colour channel
 * has 8 bits, depth 24 and stencil 8.
 *
 * @param constant what queries report; for a generic compressed format, its base format
 */
public record InternalFormat(
    int constant, BaseFormat base, Format storage, @Nullable S3tc compression) {

  private static final Map<Integer, InternalFormat> TABLE = new HashMap<>(256);

  static {
    plain(ALPHA, GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16);
    plain(LUMINANCE, 1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12, GL_LUMINANCE16);
    plain(LUMINANCE_ALPHA, 2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2);
    plain(LUMINANCE_ALPHA, GL_LUMINANCE8_ALPHA8, GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12);
    plain(LUMINANCE_ALPHA, GL_LUMINANCE16_ALPHA16);
    plain(INTENSITY, GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8, GL_INTENSITY12, GL_INTENSITY16);
    plain(BaseFormat.R, GL_RED, GL_R8, GL_R16);
    plain(BaseFormat.RG, GL_RG, GL_RG8, GL_RG16);
    plain(RGB, 3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB565, GL_RGB8, GL_RGB10, GL_RGB12);
    plain(RGB, GL_RGB16);
    plain(RGBA, 4, GL_RGBA, GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA8, GL_RGB10_A2, GL_RGBA12);
    plain(RGBA, GL_RGBA16);
    plain(DEPTH, GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24);
    plain(DEPTH, GL_DEPTH_COMPONENT32);
    plain(DEPTH_STENCIL, GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8);
    plain(STENCIL, GL_STENCIL_INDEX, GL_STENCIL_INDEX1, GL_STENCIL_INDEX4, GL_STENCIL_INDEX8);
    plain(STENCIL, GL_STENCIL_INDEX16);

    srgb(RGB, GL_SRGB, GL_SRGB8);
    srgb(RGBA, GL_SRGB_ALPHA, GL_SRGB8_ALPHA8);
    srgb(LUMINANCE, GL_SLUMINANCE, GL_SLUMINANCE8);
    srgb(LUMINANCE_ALPHA, GL_SLUMINANCE_ALPHA, GL_SLUMINANCE8_ALPHA8);

    s3tc(S3tc.DXT1, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT);
    s3tc(S3tc.DXT1_ALPHA, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT);
    s3tc(S3tc.DXT3, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT);
    s3tc(S3tc.DXT5, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT);

    // Images are sampled uncompressed, so compressing without need would only lose detail.
    generic(GL_COMPRESSED_ALPHA, GL_ALPHA);
    generic(GL_COMPRESSED_LUMINANCE, GL_LUMINANCE);
    generic(GL_COMPRESSED_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA);
    generic(GL_COMPRESSED_INTENSITY, GL_INTENSITY);
    generic(GL_COMPRESSED_RED, GL_RED);
    generic(GL_COMPRESSED_RG, GL_RG);
    generic(GL_COMPRESSED_RGB, GL_RGB);
    generic(GL_COMPRESSED_RGBA, GL_RGBA);
    generic(GL_COMPRESSED_SRGB, GL_SRGB);
    generic(GL_COMPRESSED_SRGB_ALPHA, GL_SRGB_ALPHA);
    generic(GL_COMPRESSED_SLUMINANCE, GL_SLUMINANCE);
    generic(GL_COMPRESSED_SLUMINANCE_ALPHA, GL_SLUMINANCE_ALPHA);
  }

  /** The format of a constant that is known to name one. */
  public static InternalFormat of(int constant) {
    return Objects.requireNonNull(TABLE.get(constant));
  }

  /** The format of a texture image that a constant asks for, if there is one. */
  public static @Nullable InternalFormat ofTexture(Profile profile, int constant) {
    InternalFormat format = find(profile, constant);
    boolean allowed =
        format != null && format.base != STENCIL && (!profile.es() || format.isUnsized());
    return allowed ? format : null;
  }

  /** The format of a renderbuffer that a constant asks for, if there is one. */
  public static @Nullable InternalFormat ofRenderbuffer(Profile profile, int constant) {
    InternalFormat format = find(profile, constant);
    boolean allowed =
        format != null
            && format.constant == constant
            && !isCount(constant)
            && format.compression == null
            && !(profile.es() && format.isUnsized());
    return allowed ? format : null;
  }

  /** Whether a constant is a number of components, the oldest way to ask for a format. */
  public static boolean isCount(int constant) {
    return constant >= 1 && constant <= 4;
  }

  /** The precision of a colour channel; red is 0. */
  public int bits(int channel) {
    return compression == null ? base.reportedBits(channel) : compression.bits(channel);
  }

  public boolean isSrgb() {
    return storage == Format.SRGB8_A8;
  }

  @Override
  public String toString() {
    return Constants.name(isCount(constant) ? base.constant() : constant);
  }

  private boolean isUnsized() {
    return constant == base.constant();
  }

  private static @Nullable InternalFormat find(Profile profile, int constant) {
    // Two names were pixel formats before they were internal formats too.
    int companion =
        constant == GL_RED
            ? GL_RG
            : constant == GL_DEPTH_COMPONENT ? GL_DEPTH_COMPONENT16 : constant;
    return isCount(constant) || Constants.exists(companion, profile) ? TABLE.get(constant) : null;
  }

  private static void plain(BaseFormat base, int... constants) {
    for (int constant : constants) {
      add(constant, base, base.isColor() ? Format.RGBA8 : Format.DEPTH24_STENCIL8, null);
    }
  }

  private static void srgb(BaseFormat base, int unsized, int sized) {
    add(unsized, base, Format.SRGB8_A8, null);
    add(sized, base, Format.SRGB8_A8, null);
  }

  private static void s3tc(S3tc compression, int linear, int srgb) {
    BaseFormat base = compression == S3tc.DXT1 ? RGB : RGBA;
    add(linear, base, Format.RGBA8, compression);
    add(srgb, base, Format.SRGB8_A8, compression);
  }

  private static void generic(int constant, int plain) {
    InternalFormat like = of(plain);
    TABLE.put(constant, new InternalFormat(like.base.constant(), like.base, like.storage, null));
  }

  private static void add(int constant, BaseFormat base, Format storage, @Nullable S3tc blocks) {
    TABLE.put(constant, new InternalFormat(constant, base, storage, blocks));
  }
}
