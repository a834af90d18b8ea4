package org.tepui.swrast.stage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Inliner;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Slot.Kind;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.kernel.Ports;
import org.tepui.swrast.texture.Sampling;
import org.tepui.swrast.texture.TextureKind;

/**
 * The vertex program, followed by the clip tests and the viewport transformation. It reads the
 * attributes from float registers and leaves word {@code i} of the layout in int register {@code
 * i}.
 *
 * @param attributes those that it reads
 * @param sources for each varying, a bit for each array that it may depend on
 */
public record VertexStage(
    Kernel kernel, VertexLayout layout, List<Input> attributes, long[] sources) {
  /** Clip w is 1 at all vertices, as in 2D. Correcting for perspective would change no bit. */
  public static final long W_IS_ONE = 1L << 63;

  /** An attribute, with the register of each component; -1 for one that is not read. */
  public record Input(int array, int[] registers) {}

  static VertexStage compile(Program program, List<TextureKind> textures, VertexLayout layout) {
    Builder b = new Builder();
    Inputs inputs = new Inputs(b);
    Map<Port, Value> outputs =
        Inliner.inline(program, b, inputs::read, Sampling.of(b, textures, false));
    new Finish(b, layout, outputs).emit();
    Program whole = b.build();
    Map<Integer, Input> attributes = new LinkedHashMap<>();
    inputs
        .usedBy(whole)
        .forEach(
            (port, register) -> {
              int index = ((Slot) port).index();
              Input input =
                  attributes.computeIfAbsent(
                      index / 4, array -> new Input(array, new int[] {-1, -1, -1, -1}));
              input.registers[index % 4] = register.number();
            });
    return new VertexStage(
        Kernel.overLanes(whole),
        layout,
        new ArrayList<>(attributes.values()),
        sourcesOf(program, layout));
  }

  /**
   * What needs no interpolation, being the same at all vertices: a bit for each of the first 63
   * varyings, given the arrays that differ between vertices. A caller may add {@link #W_IS_ONE}.
   */
  public long evenVaryings(long varyingArrays) {
    long even = 0;
    for (int i = 0; i < sources.length; i++) {
      even |= (sources[i] & varyingArrays) == 0 ? 1L << i : 0;
    }
    return even;
  }

  private static long[] sourcesOf(Program program, VertexLayout layout) {
    long[] byValue = new long[program.valueCount()];
    program.forEachValue(
        value -> {
          Expression expression = value.expression();
          long arrays = expression instanceof Expression.Load ? -1 : 0;
          if (expression instanceof Expression.Input input && input.port() instanceof Slot slot) {
            arrays = 1L << (slot.index() / 4);
          }
          for (Value operand : expression.operands()) {
            arrays |= byValue[operand.id()];
          }
          byValue[value.id()] = arrays;
        });
    long[] sources = new long[Math.min(layout.varyings().size(), Long.SIZE - 1)];
    for (int i = 0; i < sources.length; i++) {
      Slot slot = layout.varyings().get(i);
      Value front = program.outputs().get(slot);
      Value back =
          slot.kind() == Kind.COLOR
              ? program.outputs().get(Kind.BACK_COLOR.at(slot.index()))
              : null;
      sources[i] =
          (front == null ? 0 : byValue[front.id()]) | (back == null ? 0 : byValue[back.id()]);
    }
    return sources;
  }

  private record Finish(Builder b, VertexLayout layout, Map<Port, Value> outputs) {
    void emit() {
      Value w = position(3);
      Value inverseW = w.like(1).div(w);
      Value x = window(0, inverseW);
      Value y = window(1, inverseW);
      put(VertexLayout.X, snap(x));
      put(VertexLayout.Y, snap(y));
      put(VertexLayout.Z, window(2, inverseW));
      put(VertexLayout.INVERSE_W, inverseW);
      for (int i = 0; i < 4; i++) {
        put(VertexLayout.CLIP + i, position(i));
      }
      // A little inside the guard band, so that rounding cannot hide a vertex from the clipper.
      int limit = VertexLayout.GUARD - 16;
      Value guarded = x.abs().lt(limit).and(y.abs().lt(limit)).and(w.gt(Float.MIN_NORMAL));
      put(VertexLayout.OUTSIDE, outsidePlanes().or(flag(guarded.not(), VertexLayout.BEYOND_GUARD)));
      if (layout.hasPointSize()) {
        put(VertexLayout.POINT_SIZE, output(Kind.POINT_SIZE.at(0)));
      }
      layout.varyings().forEach(this::putVarying);
    }

    private Value outsidePlanes() {
      Value w = position(3);
      Value outside = b.constant(0);
      Value size = w.abs();
      for (int axis = 0; axis < 3; axis++) {
        outside = outside.or(flag(position(axis).lt(w.neg()), 1 << (2 * axis)));
        outside = outside.or(flag(position(axis).gt(w), 2 << (2 * axis)));
        size = size.add(position(axis).abs());
      }
      for (int plane = 0; plane < layout.clipPlanes(); plane++) {
        Value distance = distanceFrom(plane);
        put(layout.firstDistance() + plane, distance);
        outside = outside.or(flag(distance.lt(0), 1 << (VertexLayout.FIRST_USER_PLANE + plane)));
        size = size.add(distance.abs());
      }
      return outside.or(flag(size.lt(Float.POSITIVE_INFINITY).not(), VertexLayout.NOT_FINITE));
    }

    private Value distanceFrom(int plane) {
      Kind source = outputs.containsKey(Kind.CLIP_VERTEX.at(0)) ? Kind.CLIP_VERTEX : Kind.POSITION;
      Value sum = b.constant(0f);
      for (int i = 0; i < 4; i++) {
        Value coefficient = StateTable.fetch(b, Type.FLOAT, StateTable.CLIP_PLANES + 4 * plane + i);
        sum = sum.add(output(source.at(i)).mul(coefficient));
      }
      return sum;
    }

    private void putVarying(Slot slot) {
      int word = layout.wordOf(slot);
      if (slot.kind() != Kind.COLOR) {
        put(word, output(slot));
        return;
      }
      put(word, Functions.saturate(output(slot)));
      if (layout.twoSided()) {
        Value back = outputs.getOrDefault(Kind.BACK_COLOR.at(slot.index()), output(slot));
        put(word + layout.backDistance(), Functions.saturate(back));
      }
    }

    private Value window(int axis, Value inverseW) {
      Value scale = StateTable.fetch(b, Type.FLOAT, StateTable.VIEWPORT_SCALE + axis);
      Value centre = StateTable.fetch(b, Type.FLOAT, StateTable.VIEWPORT_CENTRE + axis);
      return position(axis).mul(inverseW).mul(scale).add(centre);
    }

    private static Value snap(Value coordinate) {
      return Functions.roundSmall(coordinate.mul(1 << VertexLayout.SUBPIXEL_BITS));
    }

    private Value flag(Value condition, int bit) {
      return condition.select(b.constant(bit), b.constant(0));
    }

    private Value position(int component) {
      return output(Kind.POSITION.at(component));
    }

    private Value output(Slot slot) {
      return outputs.getOrDefault(slot, b.constant(0f));
    }

    private void put(int word, Value value) {
      b.output(
          Ports.Register.at(Type.INT, word), value.type() == Type.FLOAT ? value.bits() : value);
    }
  }
}
