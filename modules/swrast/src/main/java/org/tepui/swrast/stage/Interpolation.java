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

/**
 * Puts the fragment program's inputs into each piece's slot. Varyings are weighed straight from the
 * three vertices, so a primitive needs no set-up for each of them.
 */
final class Interpolation {
  private final Builder b = new Builder();
  private final PieceView piece = new PieceView(b);
  private final PipelineState state;
  private final PrimitiveKind kind;
  private final VertexLayout layout;

  private Interpolation(PipelineState state, PrimitiveKind kind, VertexLayout layout) {
    this.state = state;
    this.kind = kind;
    this.layout = layout;
  }

  static Program of(PipelineState state, PrimitiveKind kind, VertexLayout layout, Shading shading) {
    Interpolation stage = new Interpolation(state, kind, layout);
    shading.inputs().forEach((port, register) -> stage.b.output(register, stage.valueOf(port)));
    return stage.b.build();
  }

  /** How much of a primitive's record has to be set up. */
  static int primitiveWords(PipelineState state, PrimitiveKind kind, Shading shading) {
    boolean measured = state.isSmooth(kind) || state.isStippled(kind);
    for (Port port : shading.inputs().keySet()) {
      measured |=
          kind == PrimitiveKind.POINT && port instanceof Slot slot && isPointCoord(state, slot);
    }
    if (measured) {
      return PrimitiveLayout.MEASURED_WORDS;
    }
    return shading.inputs().isEmpty()
        ? PrimitiveLayout.UNSHADED_WORDS
        : PrimitiveLayout.SHADED_WORDS;
  }

  private Value valueOf(Port port) {
    if (!(port instanceof Slot slot)) {
      return port == Shading.Extra.COVERAGE ? coverage() : stippledOut();
    }
    return switch (slot.kind()) {
      case FRAG_COORD -> fragCoord(slot.index());
      case FRONT_FACING -> piece.primitive(Type.INT, PrimitiveLayout.BACK).eq(0);
      case POINT_COORD -> pointCoord(slot.index());
      case TEX_COORD ->
          kind == PrimitiveKind.POINT && isPointCoord(state, slot)
              ? pointCoord(slot.index() % 4)
              : varying(slot);
      default -> varying(slot);
    };
  }

  private Value varying(Slot slot) {
    Value word = b.constant(layout.wordOf(slot));
    if (slot.kind() == Kind.COLOR) {
      word = word.add(piece.primitive(Type.INT, PrimitiveLayout.BACK).and(layout.backDistance()));
      if (state.rasterizer().flatColors()) {
        return atVertex(PrimitiveLayout.PROVOKING, word);
      }
    }
    Value first = atVertex(PrimitiveLayout.VERTICES, word);
    if (kind == PrimitiveKind.POINT) {
      return first;
    }
    Value w = b.constant(1f).div(piece.plane(PrimitiveLayout.INVERSE_W_PLANE));
    Value value = first;
    for (int i = 0; i < (kind == PrimitiveKind.LINE ? 1 : 2); i++) {
      Value weight = piece.slopes(PrimitiveLayout.WEIGHT_SLOPES + 2 * i).mul(w);
      value = value.add(atVertex(PrimitiveLayout.VERTICES + 1 + i, word).sub(first).mul(weight));
    }
    return value;
  }

  private Value atVertex(int vertex, Value word) {
    return PieceTable.VERTICES.fetch(Type.FLOAT, piece.primitive(Type.INT, vertex).add(word));
  }

  private Value fragCoord(int component) {
    return switch (component) {
      case 0, 1 -> piece.position(component);
      case 2 -> Functions.saturate(piece.plane(PrimitiveLayout.DEPTH_PLANE));
      default -> piece.plane(PrimitiveLayout.INVERSE_W_PLANE);
    };
  }

  private static boolean isPointCoord(PipelineState state, Slot slot) {
    Rasterizer.Points points = state.rasterizer().points();
    boolean replaced = points.sprite() && (points.replacedCoords() >> (slot.index() / 4) & 1) != 0;
    return slot.kind() == Kind.POINT_COORD || (slot.kind() == Kind.TEX_COORD && replaced);
  }

  private Value pointCoord(int component) {
    if (kind != PrimitiveKind.POINT || component > 1) {
      return b.constant(component == 3 ? 1f : 0f);
    }
    Value offset = component == 0 ? along() : across();
    boolean down = component == 1 && state.rasterizer().points().originAtTop();
    return offset.div(down ? width().neg() : width()).add(0.5);
  }

  /** Each side fades over one pixel, centred on the true outline. */
  private Value coverage() {
    Value reach = width().mul(0.5).add(0.5);
    if (kind == PrimitiveKind.POINT) {
      Value distance = along().mul(along()).add(across().mul(across())).sqrt();
      return Functions.saturate(reach.sub(distance).min(width().mul(width())));
    }
    Value length = piece.primitive(Type.FLOAT, PrimitiveLayout.LENGTH);
    Value lengthwise = along().add(0.5).min(length).sub(along().sub(0.5).max(0));
    Value sideways = reach.sub(across().abs()).min(width());
    return Functions.saturate(sideways).mul(Functions.saturate(lengthwise));
  }

  private Value stippledOut() {
    Value count = along().add(piece.primitive(Type.FLOAT, PrimitiveLayout.STIPPLE_START));
    Value steps = count.max(0).div(StateTable.fetch(b, Type.FLOAT, StateTable.STIPPLE_FACTOR));
    Value bit = Functions.roundSmall(Functions.floor(steps)).and(15);
    return StateTable.fetch(b, Type.INT, StateTable.STIPPLE_PATTERN).ushr(bit).and(1).eq(0);
  }

  private Value along() {
    return piece.plane(PrimitiveLayout.ALONG_PLANE);
  }

  private Value across() {
    return piece.plane(PrimitiveLayout.ACROSS_PLANE);
  }

  private Value width() {
    return piece.primitive(Type.FLOAT, PrimitiveLayout.WIDTH);
  }
}
