package org.tepui.swrast.texture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Sampler.Filter;
import org.tepui.api.pipe.Sampler.Mipmap;
import org.tepui.api.pipe.Sampler.Shape;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.shader.ir.Variable;

/** Lowers one lookup: level of detail, levels, texels, filter, swizzle. */
public final class Sampling {
  /** Levels of detail are fixed-point, with the same 8 bits of fraction as filter weights. */
  private static final int LEVEL = 256;

  private final Builder b;
  private final Lookup lookup;
  private final TextureKind kind;
  private final Sampler sampler;
  private final boolean inQuads;
  private final List<Value> given;
  private final @Nullable CubeFace face;
  private final List<Value> coordinates;

  private Sampling(Builder b, Lookup lookup, TextureKind kind, boolean inQuads) {
    this.b = b;
    this.lookup = lookup;
    this.kind = kind;
    this.sampler = kind.sampler();
    this.inQuads = inQuads;
    given = padded(b, lookup.coordinates(), sampler.shape());
    face = sampler.shape() == Shape.CUBE ? new CubeFace(given) : null;
    coordinates = face != null ? face.coordinates() : given;
  }

  /** What lowers a stage's lookups; {@code inQuads} says whether its lanes have derivatives. */
  public static Function<Lookup, List<Value>> of(
      Builder b, List<TextureKind> kinds, boolean inQuads) {
    return lookup -> new Sampling(b, lookup, kinds.get(lookup.sampler()), inQuads).lower();
  }

  private List<Value> lower() {
    List<Value> channels = filter().channels();
    Sampler.Swizzle swizzle = sampler.swizzle();
    List<Value> result = new ArrayList<>();
    for (Sampler.Channel source :
        List.of(swizzle.red(), swizzle.green(), swizzle.blue(), swizzle.alpha())) {
      result.add(
          switch (source) {
            case ZERO -> b.constant(0f);
            case ONE -> b.constant(1f);
            default -> channels.get(source.ordinal());
          });
    }
    return result;
  }

  private Texel filter() {
    Value base = b.constant(0);
    Value minifyLinear = b.constant(sampler.minify() == Filter.LINEAR);
    Value magnifyLinear = b.constant(sampler.magnify() == Filter.LINEAR);
    if (sampler.mipmap() == Mipmap.NONE && sampler.minify() == sampler.magnify()) {
      return filterLevel(base, minifyLinear);
    }
    Value lod = levelOfDetail();
    Value linear = lod.gt(0).select(minifyLinear, magnifyLinear);
    Value last = word(Type.INT, TextureTables.LAST_LEVEL);
    return switch (sampler.mipmap()) {
      case NONE -> filterLevel(base, linear);
      case NEAREST -> filterLevel(lod.add(LEVEL / 2 - 1).shr(8).max(0).min(last), linear);
      case LINEAR -> filterBetweenLevels(lod.max(0).min(last.shl(8)), last, linear);
    };
  }

  /** The second level is skipped where no lane needs it, as is usual under magnification. */
  private Texel filterBetweenLevels(Value lod, Value last, Value linear) {
    Value level = lod.shr(8);
    Value weight = lod.and(LEVEL - 1);
    Texel near = filterLevel(level, linear);
    Value needed = weight.ne(0);
    Value first = b.constant(0);
    List<Variable> far = new ArrayList<>();
    for (Value part : near.parts()) {
      far.add(new Variable(part.type(), 1));
    }
    b.guard(
        needed,
        () -> {
          List<Value> parts = filterLevel(level.add(1).min(last), linear).parts();
          for (int i = 0; i < parts.size(); i++) {
            b.store(far.get(i), first, parts.get(i), needed);
          }
        });
    List<Value> parts = new ArrayList<>();
    far.forEach(variable -> parts.add(b.load(variable, first)));
    return near.mix(near.withParts(parts), weight);
  }

  private Value levelOfDetail() {
    List<Value> arguments = lookup.levelArguments();
    Value lod = word(Type.FLOAT, TextureTables.LOD_BIAS);
    if (lookup.level() == Lookup.Level.GRADIENTS) {
      int half = arguments.size() / 2;
      List<Value> inX = padded(b, arguments.subList(0, half), sampler.shape());
      List<Value> inY = padded(b, arguments.subList(half, 2 * half), sampler.shape());
      lod = lod.add(logOfScale(inX, inY));
    } else {
      lod = arguments.isEmpty() ? lod : lod.add(arguments.get(0));
      if (lookup.level() == Lookup.Level.IMPLICIT && inQuads) {
        lod = lod.add(logOfScale(derivatives(false), derivatives(true)));
      }
    }
    Value low = withinReason(word(Type.FLOAT, TextureTables.MIN_LOD));
    Value high = withinReason(word(Type.FLOAT, TextureTables.MAX_LOD));
    return Functions.roundSmall(Functions.clamp(lod, low, high).mul(LEVEL));
  }

  private static Value withinReason(Value lod) {
    return Functions.clamp(lod, lod.like(-64), lod.like(64));
  }

  private List<Value> derivatives(boolean inY) {
    return Expression.mapAll(given, coordinate -> b.derivative(coordinate, inY));
  }

  /** A float's bits are its logarithm, exact at powers of two and within 0.09 between them. */
  private Value logOfScale(List<Value> inX, List<Value> inY) {
    Value squared = b.constant(0f).max(squaredLength(inX)).max(squaredLength(inY));
    return squared.bits().sub(Float.floatToRawIntBits(1)).toFloat().mul(0x1p-24);
  }

  private Value squaredLength(List<Value> step) {
    List<Value> change = face != null ? face.change(step) : step;
    Value sum = b.constant(0f);
    for (int axis = 0; axis < change.size(); axis++) {
      Value texels = change.get(axis);
      if (sampler.shape() != Shape.RECTANGLE) {
        texels = texels.mul(word(Type.INT, TextureTables.SIZE + axis).toFloat());
      }
      sum = sum.add(texels.mul(texels));
    }
    return sum;
  }

  private Texel filterLevel(Value level, Value linear) {
    Value image = face != null ? level.mul(6).add(face.index()) : level;
    Value offset =
        fetch(TextureTables.descriptorTable(lookup.sampler()), image.add(TextureTables.OFFSETS));
    boolean blends = !linear.isConstant() || linear.constantBits() != 0;
    List<Sampler.Wrap> wraps = List.of(sampler.wrapS(), sampler.wrapT(), sampler.wrapR());
    List<Axis> axes = new ArrayList<>();
    for (int axis = 0; axis < coordinates.size(); axis++) {
      Value size = word(Type.INT, TextureTables.SIZE + axis).shr(level).max(1);
      boolean normalized = sampler.shape() != Shape.RECTANGLE;
      axes.add(Axis.of(coordinates.get(axis), size, wraps.get(axis), normalized, linear));
    }
    List<Texel> texels = fetchCorners(offset, axes, blends);
    for (int axis = 0; texels.size() > 1; axis++) {
      List<Texel> mixed = new ArrayList<>();
      for (int i = 0; i < texels.size(); i += 2) {
        mixed.add(texels.get(i).mix(texels.get(i + 1), axes.get(axis).weight()));
      }
      texels = mixed;
    }
    return texels.get(0);
  }

  /** All addresses come before all fetches, so that the fetches split the kernel only once. */
  private List<Texel> fetchCorners(Value offset, List<Axis> axes, boolean blends) {
    List<Value> addresses = new ArrayList<>();
    List<Value> outside = new ArrayList<>();
    for (int corner = 0; corner < (blends ? 1 << axes.size() : 1); corner++) {
      Value address = b.constant(0);
      Value border = b.constant(false);
      for (int i = axes.size() - 1; i >= 0; i--) {
        Axis axis = axes.get(i);
        Value texel = (corner >> i & 1) == 0 ? axis.low() : axis.high();
        address = address.mul(axis.size()).add(i == 0 ? offset : b.constant(0)).add(texel);
        border = border.or(axis.isOutside(texel));
      }
      addresses.add(address);
      outside.add(border);
    }
    List<Value> words =
        Expression.mapAll(
            addresses, address -> fetch(TextureTables.texelTable(lookup.sampler()), address));
    List<Texel> texels = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Value word = outside.get(i).select(word(Type.INT, TextureTables.BORDER), words.get(i));
      texels.add(Texel.decode(word, kind, lookup.reference()));
    }
    return texels;
  }

  private Value word(Type type, int index) {
    int table = TextureTables.descriptorTable(lookup.sampler());
    return b.add(new Expression.Fetch(type, table, b.constant(index)));
  }

  private Value fetch(int table, Value index) {
    return b.add(new Expression.Fetch(Type.INT, table, index));
  }

  /** As many values as the shape has coordinates. */
  private static List<Value> padded(Builder b, List<Value> values, Shape shape) {
    int count =
        switch (shape) {
          case LINE -> 1;
          case PLANE, RECTANGLE -> 2;
          case VOLUME, CUBE -> 3;
        };
    List<Value> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(i < values.size() ? values.get(i) : b.constant(0f));
    }
    return all;
  }
}
