package org.tepui.swrast.texture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Compare;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** A texel, or a blend of several, in the form in which its format is cheapest to filter. */
interface Texel {
  /** Moves towards a texel of the same form by {@code weight} 256ths. */
  Texel mix(Texel other, Value weight);

  /** Red, green, blue and alpha as floats. */
  List<Value> channels();

  /** The values that make it up, for passing it through variables. */
  List<Value> parts();

  Texel withParts(List<Value> parts);

  /** Decodes a stored word; {@code reference} is what a comparing sampler compares with. */
  static Texel decode(Value word, TextureKind kind, @Nullable Value reference) {
    return switch (kind.format()) {
      case RGBA8 -> new Bytes(word.and(Bytes.LOW), word.ushr(8).and(Bytes.LOW), false);
      case SRGB8_A8 ->
          new Floats(
              List.of(
                  fromSrgb(word, 0),
                  fromSrgb(word, 8),
                  fromSrgb(word, 16),
                  word.ushr(24).toFloat().mul(1 / 255.0)));
      case DEPTH24_STENCIL8 -> {
        Value red = depth(word, kind.sampler().compare(), reference);
        yield new Floats(List.of(red, red.like(0), red.like(0), red.like(1)));
      }
    };
  }

  private static Value fromSrgb(Value word, int shift) {
    Value index = word.ushr(shift).and(255);
    return word.builder().add(new Expression.Fetch(Type.FLOAT, TextureTables.SRGB_TABLE, index));
  }

  private static Value depth(Value word, @Nullable Compare compare, @Nullable Value reference) {
    Value stored = word.and(Depths.MAX);
    Value depth = Depths.toFloat(stored);
    if (compare == null) {
      return depth;
    }
    Value incoming =
        Depths.quantize(Functions.saturate(reference == null ? depth.like(0) : reference));
    return Depths.compare(compare, incoming, stored).select(depth.like(1), depth.like(0));
  }

  /**
   * Four channels, two to a word, so that one multiplication filters two.
   *
   * @param fine whether each has 8 bits of fraction, as it has after a mix
   */
  record Bytes(Value redBlue, Value greenAlpha, boolean fine) implements Texel {
    private static final int LOW = 0x00FF00FF;

    @Override
    public Texel mix(Texel other, Value weight) {
      Bytes from = rounded();
      Bytes to = ((Bytes) other).rounded();
      return new Bytes(
          mix(from.redBlue, to.redBlue, weight), mix(from.greenAlpha, to.greenAlpha, weight), true);
    }

    /** Borrows between the halves cancel, since each half of the sum is in range. */
    private static Value mix(Value from, Value to, Value weight) {
      return from.shl(8).add(to.sub(from).mul(weight));
    }

    private Bytes rounded() {
      return fine ? new Bytes(round(redBlue), round(greenAlpha), false) : this;
    }

    private static Value round(Value pair) {
      return pair.add(0x00800080).ushr(8).and(LOW);
    }

    @Override
    public List<Value> channels() {
      return List.of(
          unit(redBlue.and(0xFFFF)),
          unit(greenAlpha.and(0xFFFF)),
          unit(redBlue.ushr(16)),
          unit(greenAlpha.ushr(16)));
    }

    private Value unit(Value channel) {
      return channel.toFloat().mul(fine ? 1 / (255.0 * 256) : 1 / 255.0);
    }

    @Override
    public List<Value> parts() {
      return List.of(redBlue, greenAlpha);
    }

    @Override
    public Texel withParts(List<Value> parts) {
      return new Bytes(parts.get(0), parts.get(1), fine);
    }
  }

  /** Four floats. */
  record Floats(List<Value> channels) implements Texel {
    @Override
    public Texel mix(Texel other, Value weight) {
      Value t = weight.toFloat().mul(1 / 256.0);
      List<Value> mixed = new ArrayList<>();
      for (int i = 0; i < channels.size(); i++) {
        mixed.add(Functions.lerp(channels.get(i), other.channels().get(i), t));
      }
      return new Floats(mixed);
    }

    @Override
    public List<Value> parts() {
      return channels;
    }

    @Override
    public Texel withParts(List<Value> parts) {
      return new Floats(parts);
    }
  }
}
