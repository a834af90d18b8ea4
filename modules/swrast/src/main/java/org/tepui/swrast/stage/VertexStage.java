package org.tepui.swrast.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tepui.shader.ir.Builder;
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
 * @param attributes the attribute components that it reads, with the register of each
 */
public record VertexStage(Kernel kernel, VertexLayout layout, List<Input> attributes) {
  /** One component of an attribute. */
  public record Input(int array, int component, int register) {}

  static VertexStage compile(Program program, List<TextureKind> textures, VertexLayout layout) {
    Builder b = new Builder();
    Inputs inputs = new Inputs(b);
    Map<Port, Value> outputs =
        Inliner.inline(program, b, inputs::read, Sampling.of(b, textures, false));
    new Finish(b, layout, outputs).emit();
    Program whole = b.build();
    List<Input> attributes = new ArrayList<>();
    inputs
        .usedBy(whole)
        .forEach(
            (port, register) -> {
              int index = ((Slot) port).index();
              attributes.add(new Input(index / 4, index % 4, register.number()));
            });
    return new VertexStage(Kernel.overLanes(whole), layout, attributes);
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
