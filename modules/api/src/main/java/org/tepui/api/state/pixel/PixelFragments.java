package org.tepui.api.state.pixel;

import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.pixel.PixelProgram.Kind;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.transfer.ClientImage;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Value;

/** Sends the pixels of images down the fragment pipeline (GL 2.1, sections 3.6.4 and 3.7). */
public final class PixelFragments {
  /**
   * An output that renderers ignore: true at a bitmap's clear bits. Those are discarded, but unlike
   * what the program's own shader discards, they never were fragments.
   */
  public static final Slot NO_FRAGMENT = Slot.Kind.DISCARD.at(1);

  /** How many words of images the renderer may be left to hold. */
  private static final int MAX_PENDING = 1 << 23;

  private final Renderer renderer;
  private final RasterPosition raster;
  private final Map<Program, @Nullable Program[]> programs = new WeakHashMap<>();
  private @Nullable Rectangles rectangles;
  private long pending;

  public PixelFragments(Renderer renderer, RasterPosition raster) {
    this.renderer = renderer;
    this.raster = raster;
  }

  /** Whether a fragment's colour would simply be stored, so that no draw is needed. */
  static boolean onlyStoresColors(DrawState state) {
    FragmentTests tests = state.tests();
    boolean ignoresDepth =
        state.targets().depth() == null || (tests.depth() == Compare.ALWAYS && !tests.writeDepth());
    boolean ignoresStencil =
        state.targets().stencil() == null || tests.front().equals(FragmentTests.Stencil.OFF);
    return ignoresDepth
        && ignoresStencil
        && tests.alpha() == Compare.ALWAYS
        && !tests.alphaToCoverage()
        && !tests.alphaToOne()
        && state.values().sampleMask() == -1
        && state.counter() == null
        && state.blend().equals(Blend.OFF)
        && passesColorOn(state.fragment().program());
  }

  /** Draws colours or depths, which fill an area. */
  void draw(DrawState state, Rect area, Texels pixels, boolean color) {
    int[] uniforms = uniforms(state, area, area.width());
    int start = PixelProgram.imageStart(state.fragment());
    System.arraycopy(pixels.words(), 0, uniforms, start, pixels.size());
    submit(state, area, color ? Kind.COLORS : Kind.DEPTHS, uniforms);
  }

  /** Draws a bitmap, which fills an area. */
  void draw(DrawState state, Rect area, ClientImage bitmap) {
    int[] uniforms = uniforms(state, area, bitmap.wordsOfBits());
    bitmap.getBits(uniforms, PixelProgram.imageStart(state.fragment()));
    submit(state, area, Kind.BITS, uniforms);
  }

  private int[] uniforms(DrawState state, Rect area, int stride) {
    return PixelProgram.uniforms(
        state.fragment(), raster, area.x(), area.y(), stride, area.height());
  }

  private void submit(DrawState state, Rect area, Kind kind, int[] uniforms) {
    if (rectangles == null) {
      rectangles = new Rectangles(renderer);
    }
    Shader fragment =
        new Shader(program(state.fragment(), kind), uniforms, state.fragment().textures());
    rectangles.draw(area, raster.position()[2], fragment, state);
    pending += uniforms.length;
    if (pending > MAX_PENDING) {
      renderer.finish();
      pending = 0;
    }
  }

  private Program program(Shader fragment, Kind kind) {
    @Nullable Program[] kinds = programs.get(fragment.program());
    if (kinds == null) {
      kinds = new Program[Kind.values().length];
      programs.put(fragment.program(), kinds);
    }
    Program program = kinds[kind.ordinal()];
    if (program == null) {
      program = PixelProgram.of(fragment, kind);
      kinds[kind.ordinal()] = program;
    }
    return program;
  }

  private static boolean passesColorOn(Program program) {
    Map<Port, Value> outputs = program.outputs();
    for (int c = 0; c < 4; c++) {
      Value output = outputs.get(Slot.Kind.FRAG_COLOR.at(c));
      if (output == null
          || !(output.expression() instanceof Expression.Input input)
          || !input.port().equals(Slot.Kind.COLOR.at(c))) {
        return false;
      }
    }
    return outputs.size() == 4;
  }
}
