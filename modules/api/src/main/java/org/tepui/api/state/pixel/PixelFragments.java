package org.tepui.api.state.pixel;

import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Blend;
import org.tepui.api.pipe.Compare;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.FragmentTests;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.format.Texels;
import org.tepui.api.state.frame.Watch;
import org.tepui.api.state.frame.WitnessedRenderer;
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

  private final WitnessedRenderer renderer;
  private final RasterPosition raster;
  private final Map<Program, @Nullable Program[]> programs = new WeakHashMap<>();
  private @Nullable Rectangles rectangles;
  private @Nullable Text text;
  private long pending;

  public PixelFragments(WitnessedRenderer renderer, RasterPosition raster) {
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
    int[] head = PixelProgram.head(state.fragment(), raster);
    int[] uniforms = PixelProgram.withImage(head, area, area.width());
    System.arraycopy(pixels.words(), 0, uniforms, head.length, pixels.size());
    submit(state, area, raster.position()[2], color ? Kind.COLORS : Kind.DEPTHS, uniforms);
  }

  /** Draws a bitmap, which fills an area. */
  void draw(DrawState state, Rect area, ClientImage bitmap) {
    if (Math.max(area.width(), area.height()) <= Glyphs.MAX_SIZE) {
      text = text != null ? text : new Text();
      text.add(state, area, bitmap);
      return;
    }
    int[] head = PixelProgram.head(state.fragment(), raster);
    int[] uniforms = PixelProgram.withImage(head, area, bitmap.wordsOfBits());
    bitmap.getBits(uniforms, head.length);
    submit(state, area, raster.position()[2], Kind.BITS, uniforms);
  }

  private void submit(DrawState state, Rect area, float depth, Kind kind, int[] uniforms) {
    if (rectangles == null) {
      rectangles = new Rectangles(renderer);
    }
    Shader fragment =
        new Shader(program(state.fragment(), kind), uniforms, state.fragment().textures());
    rectangles.draw(area, depth, fragment, state);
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

  /** A line of small bitmaps that is held back, so that it can be one draw. */
  private final class Text implements Runnable {
    private final Glyphs glyphs = new Glyphs();
    private final Watch rasterData = new Watch(raster.dataChanges());
    private final int[] rows = new int[Glyphs.MAX_SIZE];

    /** Null while nothing is held back. */
    private @Nullable DrawState state;

    private int[] head = {};
    private float depth;

    @SuppressWarnings("ReferenceEquality") // An equal copy only starts a new line.
    void add(DrawState newState, Rect area, ClientImage bitmap) {
      bitmap.getBits(rows, 0);
      boolean sameData = !rasterData.changed() && depth == raster.position()[2];
      if (!(sameData && newState == state && glyphs.add(area, rows))) {
        renderer.catchUp();
        state = newState;
        head = PixelProgram.head(newState.fragment(), raster);
        depth = raster.position()[2];
        glyphs.start(area);
        glyphs.add(area, rows);
        renderer.holdBack(this);
      }
    }

    @Override
    public void run() {
      DrawState held = Objects.requireNonNull(state);
      state = null;
      int[] uniforms = PixelProgram.withImage(head, glyphs.area(), glyphs.stride());
      glyphs.copyTo(uniforms, head.length);
      submit(held, glyphs.area(), depth, Kind.BITS, uniforms);
    }
  }
}
