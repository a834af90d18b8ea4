package org.tepui.api.state.draw;

import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.draw.Uniforms.Kind;
import org.tepui.api.state.draw.VertexKey.Option;
import org.tepui.api.state.transform.TexGen;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Value;

/** Lowers the fixed-function vertex stage to the IR, one method for each of its outputs. */
final class VertexLowering {
  private final Builder builder = new Builder();
  private final VertexKey key;
  private final Uniforms uniforms;
  private final Vector object = attribute(Attributes.POSITION);

  private VertexLowering(VertexKey key, Uniforms uniforms) {
    this.key = key;
    this.uniforms = uniforms;
  }

  /** Builds the program, and lays out its uniforms. */
  static Program lower(VertexKey key, Uniforms uniforms) {
    VertexLowering stage = new VertexLowering(key, uniforms);
    stage.position();
    stage.pointSize();
    stage.colors();
    stage.fogCoord();
    for (int unit = 0; unit < Limits.TEXTURE_COORDS; unit++) {
      stage.texCoord(unit);
    }
    return stage.builder.build();
  }

  private void position() {
    uniform(Kind.MODELVIEW_PROJECTION, 0).times(object).output(Slot.Kind.POSITION, 0);
    if (key.has(Option.CLIPPED)) {
      eye().output(Slot.Kind.CLIP_VERTEX, 0);
    }
  }

  private void pointSize() {
    if (key.has(Option.ATTENUATED_POINTS)) {
      Vector point = uniform(Kind.POINT, 0);
      Value falloff = LightingLowering.falloff(point, depth());
      builder.output(Slot.Kind.POINT_SIZE.at(0), point.get(3).div(falloff.sqrt()));
    }
  }

  private void colors() {
    if (key.has(Option.LIGHTING)) {
      var lighting = new LightingLowering(builder, key, uniforms, eye().xyz());
      lighting.output(Slot.Kind.COLOR, normal(), false);
      if (key.has(Option.TWO_SIDED)) {
        lighting.output(Slot.Kind.BACK_COLOR, normal().negate(), true);
      }
    } else if (key.reads(Ports.COLORS)) {
      attribute(Attributes.COLOR).output(Slot.Kind.COLOR, 0);
      attribute(Attributes.SECONDARY_COLOR).output(Slot.Kind.COLOR, 1);
    }
  }

  private void fogCoord() {
    if (key.reads(Ports.FOG_COORD)) {
      builder.output(
          Slot.Kind.FOG_COORD.at(0),
          key.has(Option.FOG_FROM_ATTRIBUTE) ? attribute(Attributes.FOG_COORD).get(0) : depth());
    }
  }

  private void texCoord(int unit) {
    if (key.reads(1 << unit)) {
      Vector given =
          new Vector(
              coordinate(unit, 0), coordinate(unit, 1), coordinate(unit, 2), coordinate(unit, 3));
      Vector transformed =
          key.hasMatrix(unit) ? uniform(Kind.TEXTURE_MATRIX, unit).times(given) : given;
      transformed.output(Slot.Kind.TEX_COORD, unit);
    }
  }

  private Value coordinate(int unit, int c) {
    TexGen.Mode mode = key.generation(unit, c);
    if (mode == null) {
      return attribute(Attributes.TEX_COORD + unit).get(c);
    }
    return switch (mode) {
      case OBJECT_LINEAR -> uniform(Kind.OBJECT_PLANE, 4 * unit + c).dot(object);
      case EYE_LINEAR -> uniform(Kind.EYE_PLANE, 4 * unit + c).dot(eye());
      case NORMAL_MAP -> normal().get(c);
      case REFLECTION_MAP -> reflection().get(c);
      case SPHERE_MAP ->
          reflection().add(Vector.constant(builder, 0, 0, 1)).normalize().get(c).mul(0.5).add(0.5);
    };
  }

  private Vector reflection() {
    Vector incident = eye().xyz().normalize();
    Vector normal = normal();
    return incident.sub(normal.scale(normal.dot(incident).mul(2)));
  }

  // The builder reuses equal expressions, so these cost nothing to ask for again.

  private Vector eye() {
    return uniform(Kind.MODELVIEW, 0).times(object);
  }

  /**
   * Stands for the distance from the eye. GL allows that for fog; for the size of points it is what
   * Mesa does and what piglit expects.
   */
  private Value depth() {
    return eye().get(2).abs();
  }

  private Vector normal() {
    Vector normal = uniform(Kind.NORMAL_MATRIX, 0).times(attribute(Attributes.NORMAL).xyz());
    return key.has(Option.NORMALIZE) ? normal.normalize() : normal;
  }

  private Vector attribute(int attribute) {
    return Vector.attribute(builder, attribute);
  }

  private Vector uniform(Kind kind, int index) {
    return uniforms.read(builder, kind, index);
  }
}
