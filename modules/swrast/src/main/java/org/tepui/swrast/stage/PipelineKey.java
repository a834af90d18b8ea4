package org.tepui.swrast.stage;

import java.util.Arrays;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Sampler;
import org.tepui.swrast.texture.TextureKind;

/** Equal for states that give the same code. Sizes, widths and patterns are left out. */
final class PipelineKey {
  private final PipelineState state;
  private long[] words = new long[4];
  private int bits;
  private final int hash;

  PipelineKey(PipelineState state) {
    this.state = state;
    addRasterizer(state.rasterizer());
    addTests(state.tests());
    addBlend(state.blend());
    add(state.clipPlanes(), 4)
        .add(state.multisampled())
        .add(state.packedDepthStencil())
        .add(state.counts());
    add(state.colors().size(), 4)
        .add(state.vertexTextures().size(), 8)
        .add(state.fragmentTextures().size(), 8);
    for (PipelineState.ColorOutput color : state.colors()) {
      add(color.target(), 4).add(color.output(), 4).add(color.channels(), 4);
    }
    state.vertexTextures().forEach(this::addTexture);
    state.fragmentTextures().forEach(this::addTexture);
    hash =
        (Arrays.hashCode(words) * 31 + state.vertex().hashCode()) * 31
            + state.fragment().hashCode();
  }

  PipelineState state() {
    return state;
  }

  private void addRasterizer(Rasterizer rasterizer) {
    Rasterizer.Points points = rasterizer.points();
    add(rasterizer.flatColors()).add(rasterizer.twoSidedColors());
    add(points.programSize())
        .add(points.sprite())
        .add(points.originAtTop())
        .add(points.replacedCoords(), 8);
    add(state.isSmooth(PrimitiveKind.POINT)).add(state.isSmooth(PrimitiveKind.LINE));
    add(state.isStippled(PrimitiveKind.LINE));
  }

  private void addTests(FragmentTests tests) {
    add(tests.alpha()).add(tests.alphaToCoverage()).add(tests.alphaToOne());
    addStencil(tests.front());
    addStencil(tests.back());
    add(tests.depth()).add(tests.writeDepth());
  }

  private void addStencil(FragmentTests.Stencil face) {
    add(face.test()).add(face.fail()).add(face.depthFail()).add(face.pass());
  }

  private void addBlend(Blend blend) {
    add(blend.rgb().equation()).add(blend.rgb().source()).add(blend.rgb().destination());
    add(blend.alpha().equation()).add(blend.alpha().source()).add(blend.alpha().destination());
    add(blend.logicOp(), 4).add(blend.colorMask(), 4);
  }

  private void addTexture(TextureKind kind) {
    Sampler s = kind.sampler();
    add(kind.format()).add(s.shape()).add(s.minify()).add(s.mipmap()).add(s.magnify());
    add(s.wrapS()).add(s.wrapT()).add(s.wrapR());
    add(s.compare() == null ? 0 : 1 + s.compare().ordinal(), 4);
    add(s.swizzle().red())
        .add(s.swizzle().green())
        .add(s.swizzle().blue())
        .add(s.swizzle().alpha());
  }

  private PipelineKey add(boolean flag) {
    return add(flag ? 1 : 0, 1);
  }

  private PipelineKey add(Enum<?> choice) {
    return add(choice.ordinal(), 5);
  }

  private PipelineKey add(int value, int width) {
    if (bits % Long.SIZE + width > Long.SIZE) {
      bits += Long.SIZE - bits % Long.SIZE;
    }
    if (bits / Long.SIZE == words.length) {
      words = Arrays.copyOf(words, 2 * words.length);
    }
    words[bits / Long.SIZE] |= (value & ((1L << width) - 1)) << bits;
    bits += width;
    return this;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PipelineKey key
        && state.vertex() == key.state.vertex()
        && state.fragment() == key.state.fragment()
        && Arrays.equals(words, key.words);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
