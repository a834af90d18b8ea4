package org.tepui.swrast.texture;

import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Texture;
import org.tepui.swrast.image.Texels;

/** The tables through which a kernel sees a stage's textures: for each, a descriptor and texels. */
public final class TextureTables {
  /** The tables before this are not about textures. */
  public static final int FIRST = 2;

  static final int SRGB_TABLE = FIRST;

  /** Words of a descriptor. The size of the base level takes three. */
  static final int SIZE = 0;

  static final int LAST_LEVEL = 3;
  static final int BORDER = 4;

  /** These three are floats. */
  static final int LOD_BIAS = 5;

  static final int MIN_LOD = 6;
  static final int MAX_LOD = 7;

  /** Where each image starts among the texels. */
  static final int OFFSETS = 8;

  private final int[] descriptor;
  private final int[] texels;
  private final boolean srgb;

  public TextureTables(Texture texture) {
    Texels gathered = Texels.of(texture.images());
    Image base = texture.images().get(0);
    int[] offsets = gathered.offsets();
    int faces = texture.sampler().shape() == Sampler.Shape.CUBE ? 6 : 1;
    texels = gathered.words();
    srgb = base.format() == Format.SRGB8_A8;
    descriptor = new int[OFFSETS + offsets.length];
    descriptor[SIZE] = base.width();
    descriptor[SIZE + 1] = base.height();
    descriptor[SIZE + 2] = base.layers();
    descriptor[LAST_LEVEL] = offsets.length / faces - 1;
    descriptor[BORDER] = texture.border();
    descriptor[LOD_BIAS] = Float.floatToRawIntBits(texture.lodBias());
    descriptor[MIN_LOD] = Float.floatToRawIntBits(texture.minLod());
    descriptor[MAX_LOD] = Float.floatToRawIntBits(texture.maxLod());
    System.arraycopy(offsets, 0, descriptor, OFFSETS, offsets.length);
  }

  /** How many tables a stage with so many textures has in all. */
  public static int count(int textures) {
    return descriptorTable(textures);
  }

  /** Puts this texture in its places among a stage's tables. */
  public void place(int sampler, int[][] tables) {
    tables[descriptorTable(sampler)] = descriptor;
    tables[texelTable(sampler)] = texels;
    if (srgb) {
      tables[SRGB_TABLE] = Srgb.TO_LINEAR;
    }
  }

  static int descriptorTable(int sampler) {
    return SRGB_TABLE + 1 + 2 * sampler;
  }

  static int texelTable(int sampler) {
    return descriptorTable(sampler) + 1;
  }

  private static final class Srgb {
    /** Floats, as their bits. */
    static final int[] TO_LINEAR = new int[256];

    static {
      for (int i = 0; i < TO_LINEAR.length; i++) {
        TO_LINEAR[i] = Float.floatToRawIntBits(Format.decodeSrgb(i / 255.0));
      }
    }
  }
}
