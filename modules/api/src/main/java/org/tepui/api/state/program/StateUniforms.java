package org.tepui.api.state.program;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.state.current.MaterialProperty;
import org.tepui.api.state.draw.VertexState;
import org.tepui.api.state.lighting.Light;
import org.tepui.api.state.lighting.Materials;
import org.tepui.api.state.raster.Points;
import org.tepui.api.state.shading.Fog;
import org.tepui.api.state.shading.TextureEnvironments;
import org.tepui.api.state.transform.Matrix;
import org.tepui.api.state.transform.Transforms;
import org.tepui.api.state.transform.ViewportState;
import org.tepui.shader.glsl.builtin.StateUniform;

/** The values of the built-in uniforms (GLSL 1.20, section 7.5). */
final class StateUniforms {
  // Each matrix comes in four forms; these are the bits of their position among the uniforms.
  private static final int INVERSE = 1;
  private static final int TRANSPOSE = 2;

  private final VertexState vertex;
  private final TextureEnvironments environments;
  private final Fog fog;

  StateUniforms(VertexState vertex, TextureEnvironments environments, Fog fog) {
    this.vertex = vertex;
    this.environments = environments;
    this.fog = fog;
  }

  /** The scalars of one element, with a structure's fields in order. They must not be changed. */
  float[] get(StateUniform uniform, int element) {
    Transforms transforms = vertex.transforms();
    return switch (uniform) {
      case MODEL_VIEW, MODEL_VIEW_INVERSE, MODEL_VIEW_TRANSPOSE, MODEL_VIEW_INVERSE_TRANSPOSE ->
          form(uniform, transforms.modelview());
      case PROJECTION, PROJECTION_INVERSE, PROJECTION_TRANSPOSE, PROJECTION_INVERSE_TRANSPOSE ->
          form(uniform, transforms.projection());
      case COMBINED, COMBINED_INVERSE, COMBINED_TRANSPOSE, COMBINED_INVERSE_TRANSPOSE ->
          form(uniform, transforms.modelviewProjection());
      case TEXTURE, TEXTURE_INVERSE, TEXTURE_TRANSPOSE, TEXTURE_INVERSE_TRANSPOSE ->
          form(uniform, transforms.texture(element));
      case NORMAL_MATRIX -> transforms.modelview().normalMatrix();
      case NORMAL_SCALE -> new float[] {transforms.modelview().normalScale()};
      case DEPTH_RANGE -> depthRange(vertex.viewport());
      case CLIP_PLANE -> vertex.clipPlanes().plane(element);
      case POINT -> point(vertex.points());
      case FRONT_MATERIAL, BACK_MATERIAL -> material(uniform == StateUniform.BACK_MATERIAL);
      case LIGHT_SOURCE -> light(vertex.lighting().light(element));
      case LIGHT_MODEL -> vertex.lighting().ambient();
      case FRONT_LIGHT_MODEL_PRODUCT, BACK_LIGHT_MODEL_PRODUCT ->
          sceneColor(uniform == StateUniform.BACK_LIGHT_MODEL_PRODUCT);
      case FRONT_LIGHT_PRODUCT, BACK_LIGHT_PRODUCT ->
          products(vertex.lighting().light(element), uniform == StateUniform.BACK_LIGHT_PRODUCT);
      case TEXTURE_ENV_COLOR -> environments.color(element);
      case EYE_PLANE_S, EYE_PLANE_T, EYE_PLANE_R, EYE_PLANE_Q ->
          vertex.texGen().eyePlane(element, uniform.ordinal() - StateUniform.EYE_PLANE_S.ordinal());
      case OBJECT_PLANE_S, OBJECT_PLANE_T, OBJECT_PLANE_R, OBJECT_PLANE_Q ->
          vertex
              .texGen()
              .objectPlane(element, uniform.ordinal() - StateUniform.OBJECT_PLANE_S.ordinal());
      case FOG ->
          join(
              fog.color(),
              new float[] {fog.density(), fog.start(), fog.end(), 1 / (fog.end() - fog.start())});
    };
  }

  private static float[] form(StateUniform uniform, Matrix matrix) {
    Matrix chosen = (uniform.ordinal() & INVERSE) != 0 ? matrix.inverse() : matrix;
    return ((uniform.ordinal() & TRANSPOSE) != 0 ? chosen.transpose() : chosen).columns();
  }

  private static float[] depthRange(ViewportState viewport) {
    return new float[] {viewport.near(), viewport.far(), viewport.far() - viewport.near()};
  }

  private static float[] point(Points points) {
    float[] sizes = {points.size(), points.minSize(), points.maxSize(), points.fadeThreshold()};
    return join(sizes, points.attenuation());
  }

  private float[] material(boolean back) {
    Materials materials = vertex.materials();
    return join(
        materials.get(MaterialProperty.EMISSION, back),
        materials.get(MaterialProperty.AMBIENT, back),
        materials.get(MaterialProperty.DIFFUSE, back),
        materials.get(MaterialProperty.SPECULAR, back),
        Arrays.copyOf(materials.get(MaterialProperty.SHININESS, back), 1));
  }

  private static float[] light(Light light) {
    float[] half = normalized(light.get(GL_POSITION));
    half[2] += 1;
    return join(
        light.get(GL_AMBIENT),
        light.get(GL_DIFFUSE),
        light.get(GL_SPECULAR),
        light.get(GL_POSITION),
        normalized(half),
        light.get(GL_SPOT_DIRECTION),
        light.get(GL_SPOT_EXPONENT),
        light.get(GL_SPOT_CUTOFF),
        new float[] {light.cosCutoff()},
        light.get(GL_CONSTANT_ATTENUATION),
        light.get(GL_LINEAR_ATTENUATION),
        light.get(GL_QUADRATIC_ATTENUATION));
  }

  /** The direction of the first three components, and then 1. */
  private static float[] normalized(float[] v) {
    float length = (float) Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    float scale = length > 0 ? 1 / length : 0;
    return new float[] {v[0] * scale, v[1] * scale, v[2] * scale, 1};
  }

  /** Its alpha is that of a lit vertex: the diffuse material's. */
  private float[] sceneColor(boolean back) {
    float[] color = product(vertex.lighting().ambient(), MaterialProperty.AMBIENT, back);
    float[] emission = vertex.materials().get(MaterialProperty.EMISSION, back);
    for (int i = 0; i < 3; i++) {
      color[i] += emission[i];
    }
    color[3] = vertex.materials().get(MaterialProperty.DIFFUSE, back)[3];
    return color;
  }

  private float[] products(Light light, boolean back) {
    return join(
        product(light.get(GL_AMBIENT), MaterialProperty.AMBIENT, back),
        product(light.get(GL_DIFFUSE), MaterialProperty.DIFFUSE, back),
        product(light.get(GL_SPECULAR), MaterialProperty.SPECULAR, back));
  }

  /** A light has no part in alpha. */
  private float[] product(float[] light, MaterialProperty property, boolean back) {
    float[] color = vertex.materials().get(property, back);
    for (int i = 0; i < 3; i++) {
      color[i] *= light[i];
    }
    return color;
  }

  private static float[] join(float[]... parts) {
    int length = 0;
    for (float[] part : parts) {
      length += part.length;
    }
    float[] all = new float[length];
    int filled = 0;
    for (float[] part : parts) {
      System.arraycopy(part, 0, all, filled, part.length);
      filled += part.length;
    }
    return all;
  }
}
