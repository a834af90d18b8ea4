package org.tepui.api.state.draw;

import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.MaterialProperty;
import org.tepui.api.state.draw.Uniforms.Kind;
import org.tepui.api.state.draw.VertexKey.LightOption;
import org.tepui.api.state.draw.VertexKey.Option;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Value;

/** Lowers the lighting equation of GL 2.1, section 2.14.1, to the IR. */
final class LightingLowering {
  private final Builder builder;
  private final VertexKey key;
  private final Uniforms uniforms;

  /** The vertex, in eye coordinates. */
  private final Vector vertex;

  LightingLowering(Builder builder, VertexKey key, Uniforms uniforms, Vector vertex) {
    this.builder = builder;
    this.key = key;
    this.uniforms = uniforms;
    this.vertex = vertex;
  }

  /** {@code k0 + k1 d + k2 d^2}, by which lights and points are attenuated. */
  static Value falloff(Vector k, Value distance) {
    return k.get(2).mul(distance).add(k.get(1)).mul(distance).add(k.get(0));
  }

  /** Writes the primary and the secondary colour of one side. */
  void output(Slot.Kind kind, Vector normal, boolean back) {
    Vector black = Vector.constant(builder, 0, 0, 0);
    Vector ambient = uniform(Kind.SCENE_AMBIENT, 0).xyz();
    Vector diffuse = black;
    Vector specular = black;
    for (int light = 0; light < Limits.LIGHTS; light++) {
      if (key.has(light, LightOption.ENABLED)) {
        Value strength = attenuation(light).mul(spot(light));
        Value incidence = normal.dot(toLight(light).normalize());
        ambient = ambient.add(color(Kind.LIGHT_AMBIENT, light, strength));
        diffuse = diffuse.add(color(Kind.LIGHT_DIFFUSE, light, strength.mul(positive(incidence))));
        if (key.has(light, LightOption.SPECULAR)) {
          Value highlight = incidence.gt(0).select(highlight(light, normal, back), zero());
          specular = specular.add(color(Kind.LIGHT_SPECULAR, light, strength.mul(highlight)));
        }
      }
    }
    Vector primary =
        material(MaterialProperty.EMISSION, back)
            .xyz()
            .add(ambient.mul(material(MaterialProperty.AMBIENT, back)))
            .add(diffuse.mul(material(MaterialProperty.DIFFUSE, back)));
    Vector secondary = specular.mul(material(MaterialProperty.SPECULAR, back));
    boolean separate = key.has(Option.SEPARATE_SPECULAR);
    Value alpha = material(MaterialProperty.DIFFUSE, back).get(3);
    (separate ? primary : primary.add(secondary)).withW(alpha).output(kind, 0);
    (separate ? secondary : black).withW(builder.constant(1f)).output(kind, 1);
  }

  /** From the vertex to a light, not normalized. */
  private Vector toLight(int light) {
    Vector position = uniform(Kind.LIGHT_POSITION, light);
    return key.has(light, LightOption.POSITIONAL)
        ? position.xyz().scale(builder.constant(1f).div(position.get(3))).sub(vertex)
        : position.xyz();
  }

  private Value attenuation(int light) {
    Value one = builder.constant(1f);
    return key.has(light, LightOption.ATTENUATED)
        ? one.div(falloff(uniform(Kind.ATTENUATION, light), toLight(light).length()))
        : one;
  }

  private Value spot(int light) {
    if (!key.has(light, LightOption.SPOT)) {
      return builder.constant(1f);
    }
    Vector spot = uniform(Kind.SPOT, light);
    Value cosine = toLight(light).normalize().dot(spot.xyz().normalize()).neg();
    return cosine.ge(spot.get(3)).select(Functions.pow(cosine, spot.get(4)), zero());
  }

  private Value highlight(int light, Vector normal, boolean back) {
    Vector toViewer =
        key.has(Option.LOCAL_VIEWER)
            ? vertex.normalize().negate()
            : Vector.constant(builder, 0, 0, 1);
    Vector halfway = toLight(light).normalize().add(toViewer).normalize();
    return Functions.pow(normal.dot(halfway), material(MaterialProperty.SHININESS, back).get(0));
  }

  private Vector material(MaterialProperty property, boolean back) {
    int attribute = property.attribute(back);
    if (key.tracksColor(attribute)) {
      return Vector.attribute(builder, Attributes.COLOR);
    }
    return key.isPerVertex(attribute)
        ? Vector.attribute(builder, attribute)
        : uniform(Kind.MATERIAL, attribute);
  }

  private Vector color(Kind kind, int light, Value weight) {
    return uniform(kind, light).xyz().scale(weight);
  }

  private Value positive(Value value) {
    return zero().max(value);
  }

  private Value zero() {
    return builder.constant(0f);
  }

  private Vector uniform(Kind kind, int index) {
    return uniforms.read(builder, kind, index);
  }
}
