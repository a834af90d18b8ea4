package org.tepui.swrast.stage;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Slot.Kind;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.PieceTable;
import org.tepui.swrast.texture.Depths;

/**
 * Works out the fragment program's inputs for a piece. Varyings are weighed straight from the three
 * vertices, so a primitive needs no set-up for each of them.
 *
 * @param even see {@link VertexStage#evenVaryings}
 */
record Interpolation(PipelineState state, PrimitiveKind kind, VertexLayout layout, long even) {
  /** A program that puts the inputs into each piece's slot. */
  Program toRegisters(Shading shading) {
    Builder b = new Builder();
    shading.inputs().forEach((port, register) -> b.output(register, valueOf(b, port)));
    return b.build();
  }

  PrimitiveLayout.Parts partsFor(Shading shading) {
    boolean measured = state.isSmooth(kind) || state.isStippled(kind);
    for (Port port : shading.inputs().keySet()) {
      measured |= kind == PrimitiveKind.POINT && port instanceof Slot slot && isPointCoord(slot);
    }
    return new PrimitiveLayout.Parts(
        state.usesDepth() || shading.inputs().containsKey(Kind.FRAG_COORD.at(2)),
        !shading.inputs().isEmpty(),
        measured);
  }

  Value valueOf(Builder b, Port port) {
    PieceView piece = new PieceView(b);
    if (!(port instanceof Slot slot)) {
      return port == Shading.Extra.COVERAGE ? coverage(piece) : stippledOut(b, piece);
    }
    return switch (slot.kind()) {
      case FRAG_COORD -> fragCoord(piece, slot.index());
      case FRONT_FACING -> piece.primitive(Type.INT, PrimitiveLayout.BACK).eq(0);
      case POINT_COORD -> pointCoord(b, piece, slot.index());
      case TEX_COORD ->
          kind == PrimitiveKind.POINT && isPointCoord(slot)
              ? pointCoord(b, piece, slot.index() % 4)
              : varying(b, piece, slot);
      default -> varying(b, piece, slot);
    };
  }

  private Value varying(Builder b, PieceView piece, Slot slot) {
    Value word = b.constant(layout.wordOf(slot));
    if (slot.kind() == Kind.COLOR) {
      word = word.add(piece.primitive(Type.INT, PrimitiveLayout.BACK).and(layout.backDistance()));
      if (state.rasterizer().flatColors()) {
        return atVertex(piece, PrimitiveLayout.PROVOKING, word);
      }
    }
    Value first = atVertex(piece, PrimitiveLayout.VERTICES, word);
    int number = layout.varyings().indexOf(slot);
    if (kind == PrimitiveKind.POINT || (number < Long.SIZE - 1 && (even >> number & 1) != 0)) {
      return first;
    }
    Value one = b.constant(1f);
    Value w =
        (even & VertexStage.W_IS_ONE) != 0
            ? one
            : one.div(piece.plane(PrimitiveLayout.INVERSE_W_PLANE));
    Value value = first;
    for (int i = 0; i < (kind == PrimitiveKind.LINE ? 1 : 2); i++) {
      Value weight = piece.slopes(PrimitiveLayout.WEIGHT_SLOPES + 2 * i).mul(w);
      Value other = atVertex(piece, PrimitiveLayout.VERTICES + 1 + i, word);
      value = value.add(other.sub(first).mul(weight));
    }
    return value;
  }

  private static Value atVertex(PieceView piece, int vertex, Value word) {
    return PieceTable.VERTICES.fetch(Type.FLOAT, piece.primitive(Type.INT, vertex).add(word));
  }

  private static Value fragCoord(PieceView piece, int component) {
    return switch (component) {
      case 0, 1 -> piece.position(component);
      case 2 -> Depths.toFloat(piece.depth(false));
      default -> piece.plane(PrimitiveLayout.INVERSE_W_PLANE);
    };
  }

  private boolean isPointCoord(Slot slot) {
    Rasterizer.Points points = state.rasterizer().points();
    boolean replaced = points.sprite() && (points.replacedCoords() >> (slot.index() / 4) & 1) != 0;
    return slot.kind() == Kind.POINT_COORD || (slot.kind() == Kind.TEX_COORD && replaced);
  }

  private Value pointCoord(Builder b, PieceView piece, int component) {
    if (kind != PrimitiveKind.POINT || component > 1) {
      return b.constant(component == 3 ? 1f : 0f);
    }
    Value offset = component == 0 ? along(piece) : across(piece);
    boolean down = component == 1 && state.rasterizer().points().originAtTop();
    return offset.div(down ? width(piece).neg() : width(piece)).add(0.5);
  }

  /** Each side fades over one pixel, centred on the true outline. */
  private Value coverage(PieceView piece) {
    Value along = along(piece);
    Value across = across(piece);
    Value width = width(piece);
    Value reach = width.mul(0.5).add(0.5);
    if (kind == PrimitiveKind.POINT) {
      Value distance = along.mul(along).add(across.mul(across)).sqrt();
      return Functions.saturate(reach.sub(distance).min(width.mul(width)));
    }
    Value length = piece.primitive(Type.FLOAT, PrimitiveLayout.LENGTH);
    Value lengthwise = along.add(0.5).min(length).sub(along.sub(0.5).max(0));
    Value sideways = reach.sub(across.abs()).min(width);
    return Functions.saturate(sideways).mul(Functions.saturate(lengthwise));
  }

  private static Value stippledOut(Builder b, PieceView piece) {
    Value count = along(piece).add(piece.primitive(Type.FLOAT, PrimitiveLayout.STIPPLE_START));
    Value steps = count.max(0).div(StateTable.fetch(b, Type.FLOAT, StateTable.STIPPLE_FACTOR));
    Value bit = Functions.roundSmall(Functions.floor(steps)).and(15);
    return StateTable.fetch(b, Type.INT, StateTable.STIPPLE_PATTERN).ushr(bit).and(1).eq(0);
  }

  private static Value along(PieceView piece) {
    return piece.plane(PrimitiveLayout.ALONG_PLANE);
  }

  private static Value across(PieceView piece) {
    return piece.plane(PrimitiveLayout.ACROSS_PLANE);
  }

  private static Value width(PieceView piece) {
    return piece.primitive(Type.FLOAT, PrimitiveLayout.WIDTH);
  }
}
