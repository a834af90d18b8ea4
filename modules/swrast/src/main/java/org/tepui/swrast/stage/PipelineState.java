package org.tepui.swrast.stage;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.FragmentTests.Action;
import org.tepui.api.pipe.FragmentTests.Stencil;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.shader.ir.Program;
import org.tepui.swrast.texture.TextureKind;

/**
 * The part of a draw's state that selects code, less whatever its targets make pointless. It refers
 * to no image, so a cached pipeline keeps none alive.
 *
 * @param colors those that are written
 */
public record PipelineState(
    Program vertex,
    List<TextureKind> vertexTextures,
    int clipPlanes,
    Rasterizer rasterizer,
    boolean multisampled,
    Program fragment,
    List<TextureKind> fragmentTextures,
    FragmentTests tests,
    boolean packedDepthStencil,
    boolean counts,
    Blend blend,
    List<ColorOutput> colors) {

  /**
   * A colour buffer that is written.
   *
   * @param target its position among the targets' colours
   */
  public record ColorOutput(int target, int output, int channels) {}

  static PipelineState of(DrawState state) {
    Targets targets = state.targets();
    List<ColorOutput> colors = new ArrayList<>();
    for (int i = 0; i < targets.colors().size(); i++) {
      Targets.Color color = targets.colors().get(i);
      if ((color.channels() & state.blend().colorMask()) != 0) {
        boolean own = color.output() > 0 && state.fragment().writesSeveralColors();
        colors.add(new ColorOutput(i, own ? color.output() : 0, color.channels()));
      }
    }
    boolean multisampled = targets.samples() > 1 && state.rasterizer().multisample();
    FragmentTests tests = state.tests();
    Surface depth = targets.depth();
    Surface stencil = targets.stencil();
    return new PipelineState(
        state.vertex().program(),
        TextureKind.of(state.vertex().textures()),
        state.viewport().clipPlanes().length / 4,
        state.rasterizer(),
        multisampled,
        state.fragment().program(),
        TextureKind.of(state.fragment().textures()),
        new FragmentTests(
            tests.alpha(),
            tests.alphaToCoverage() && multisampled,
            tests.alphaToOne() && multisampled,
            stencil == null ? Stencil.OFF : tests.front(),
            stencil == null ? Stencil.OFF : tests.back(),
            depth == null ? Compare.ALWAYS : tests.depth(),
            depth != null && tests.writeDepth()),
        depth != null
            && stencil != null
            && depth.image() == stencil.image()
            && depth.layer() == stencil.layer(),
        state.counter() != null,
        state.blend(),
        colors);
  }

  public boolean usesDepth() {
    return tests.depth() != Compare.ALWAYS || tests.writeDepth();
  }

  public boolean usesStencil() {
    return tests.front().test() != Compare.ALWAYS
        || tests.back().test() != Compare.ALWAYS
        || writesStencil();
  }

  boolean writesStencil() {
    return failingHasEffect()
        || tests.front().pass() != Action.KEEP
        || tests.back().pass() != Action.KEEP;
  }

  /**
   * Whether a fragment that fails the stencil or depth test may still change the stencil buffer.
   */
  boolean failingHasEffect() {
    return actsOnFailure(tests.front()) || actsOnFailure(tests.back());
  }

  private static boolean actsOnFailure(Stencil face) {
    return face.fail() != Action.KEEP || face.depthFail() != Action.KEEP;
  }

  /** Whether coverage goes into alpha. Multisampling takes its place (section 3.3.3). */
  public boolean isSmooth(PrimitiveKind kind) {
    return !multisampled
        && switch (kind) {
          case POINT -> rasterizer.points().smooth() && !rasterizer.points().sprite();
          case LINE -> rasterizer.lines().smooth();
          case POLYGON -> false;
        };
  }

  /** Whether lines are rectangles round their ends, and not columns of pixels. */
  public boolean hasRectangularLines() {
    return multisampled || rasterizer.lines().smooth();
  }

  /** How many edges a primitive has, besides its bounds. */
  int edges(PrimitiveKind kind) {
    return switch (kind) {
      case POINT -> multisampled ? 4 : 0;
      case LINE -> hasRectangularLines() ? 4 : 2;
      case POLYGON -> 3;
    };
  }

  public boolean isStippled(PrimitiveKind kind) {
    return kind == PrimitiveKind.LINE
        && rasterizer.lines().stipplePattern() != Rasterizer.Lines.SOLID;
  }
}
