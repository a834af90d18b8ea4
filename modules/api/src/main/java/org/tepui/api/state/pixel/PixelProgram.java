package org.tepui.api.state.pixel;

import java.util.Arrays;
import java.util.Map;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Inliner;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/**
 * The current fragment program, fed by an image and the raster position in place of varyings. Both
 * travel in the uniforms, after the program's own, so a draw needs no texture and no flush.
 */
final class PixelProgram {
  /** What the words of the image are. */
  enum Kind {
    COLORS,
    DEPTHS,
    /** One bit for each pixel, which says whether there is a fragment. */
    BITS
  }

  // Where things are in the added uniforms.
  private static final int ORIGIN = 0;
  private static final int STRIDE = ORIGIN + 2;
  private static final int FOG_COORD = STRIDE + 1;
  private static final int COLORS = FOG_COORD + 1;
  private static final int TEX_COORDS = COLORS + 8;
  private static final int IMAGE = TEX_COORDS + 4 * Limits.TEXTURE_COORDS;

  private final Builder builder = new Builder();
  private final Kind kind;
  private final int base;
  private final Value column;
  private final Value word;

  private PixelProgram(Kind kind, int base) {
    this.kind = kind;
    this.base = base;
    column = distanceFromOrigin(0);
    Value row = distanceFromOrigin(1).mul(builder.uniform(Type.INT, base + STRIDE));
    Value index = row.add(kind == Kind.BITS ? column.shr(5) : column);
    word = builder.uniform(Type.INT, index.add(base + IMAGE));
  }

  static Program of(Shader fragment, Kind kind) {
    return new PixelProgram(kind, fragment.uniforms().length).around(fragment.program());
  }

  /** The uniforms up to the image, for {@link #withImage}. */
  static int[] head(Shader fragment, RasterPosition raster) {
    int base = fragment.uniforms().length;
    int[] words = Arrays.copyOf(fragment.uniforms(), base + IMAGE);
    put(words, base + FOG_COORD, raster.distance());
    put(words, base + COLORS, raster.color());
    put(words, base + COLORS + 4, raster.secondaryColor());
    for (int unit = 0; unit < Limits.TEXTURE_COORDS; unit++) {
      put(words, base + TEX_COORDS + 4 * unit, raster.texCoord(unit));
    }
    return words;
  }

  /** The uniforms for an image that fills an area. Its words follow the head, and are zeros. */
  static int[] withImage(int[] head, Rect area, int stride) {
    int base = head.length - IMAGE;
    int[] words = Arrays.copyOf(head, head.length + stride * area.height());
    put(words, base + ORIGIN, area.x() + 0.5f, area.y() + 0.5f);
    words[base + STRIDE] = stride;
    return words;
  }

  private Program around(Program original) {
    Map<Port, Value> outputs = Inliner.inline(original, builder, this::input, builder::sample);
    outputs.forEach(builder::output);
    Slot depth = Slot.Kind.FRAG_DEPTH.at(0);
    if (kind == Kind.DEPTHS && !outputs.containsKey(depth)) {
      builder.output(depth, depth());
    } else if (kind == Kind.BITS) {
      Slot discard = Slot.Kind.DISCARD.at(0);
      Value clear = word.ushr(column).and(1).eq(0);
      builder.output(PixelFragments.NO_FRAGMENT, clear);
      builder.output(discard, clear.or(outputs.getOrDefault(discard, builder.constant(false))));
    }
    return builder.build();
  }

  private Value input(Port port) {
    Slot slot = (Slot) port;
    int index = slot.index();
    return switch (slot.kind()) {
      case COLOR ->
          kind == Kind.COLORS && index < 4
              ? word.ushr(8 * index).and(0xFF).toFloat().mul(1 / 255.0)
              : number(COLORS + index);
      case TEX_COORD -> number(TEX_COORDS + index);
      case FOG_COORD -> number(FOG_COORD);
      case FRAG_COORD -> kind == Kind.DEPTHS && index == 2 ? depth() : builder.input(port);
      default -> builder.input(port);
    };
  }

  private Value depth() {
    return word.and(Words.DEPTH).toFloat().div(Words.DEPTH);
  }

  private Value distanceFromOrigin(int axis) {
    Value centre = builder.input(Slot.Kind.FRAG_COORD.at(axis));
    return Functions.roundSmall(centre.sub(number(ORIGIN + axis)));
  }

  private Value number(int place) {
    return builder.uniform(Type.FLOAT, base + place);
  }

  private static void put(int[] words, int at, float... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      words[at + i] = Float.floatToRawIntBits(numbers[i]);
    }
  }
}
