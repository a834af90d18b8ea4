package org.tepui.shader.glsl.builtin;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.GlslType;

/**
 * The built-in uniforms, through which shaders read GL state. Each row gives the name, the type of
 * one element, and the length if it is an array. Each matrix has its four forms in the same order.
 */
public enum StateUniform {
  MODEL_VIEW("gl_ModelViewMatrix", "mat4"),
  MODEL_VIEW_INVERSE("gl_ModelViewMatrixInverse", "mat4"),
  MODEL_VIEW_TRANSPOSE("gl_ModelViewMatrixTranspose", "mat4"),
  MODEL_VIEW_INVERSE_TRANSPOSE("gl_ModelViewMatrixInverseTranspose", "mat4"),
  PROJECTION("gl_ProjectionMatrix", "mat4"),
  PROJECTION_INVERSE("gl_ProjectionMatrixInverse", "mat4"),
  PROJECTION_TRANSPOSE("gl_ProjectionMatrixTranspose", "mat4"),
  PROJECTION_INVERSE_TRANSPOSE("gl_ProjectionMatrixInverseTranspose", "mat4"),
  COMBINED("gl_ModelViewProjectionMatrix", "mat4"),
  COMBINED_INVERSE("gl_ModelViewProjectionMatrixInverse", "mat4"),
  COMBINED_TRANSPOSE("gl_ModelViewProjectionMatrixTranspose", "mat4"),
  COMBINED_INVERSE_TRANSPOSE("gl_ModelViewProjectionMatrixInverseTranspose", "mat4"),
  TEXTURE("gl_TextureMatrix", "mat4", Limits.TEXTURE_COORDS),
  TEXTURE_INVERSE("gl_TextureMatrixInverse", "mat4", Limits.TEXTURE_COORDS),
  TEXTURE_TRANSPOSE("gl_TextureMatrixTranspose", "mat4", Limits.TEXTURE_COORDS),
  TEXTURE_INVERSE_TRANSPOSE("gl_TextureMatrixInverseTranspose", "mat4", Limits.TEXTURE_COORDS),
  NORMAL_MATRIX("gl_NormalMatrix", "mat3"),
  NORMAL_SCALE("gl_NormalScale", "float"),
  DEPTH_RANGE("gl_DepthRange", "gl_DepthRangeParameters"),
  CLIP_PLANE("gl_ClipPlane", "vec4", Limits.CLIP_PLANES),
  POINT("gl_Point", "gl_PointParameters"),
  FRONT_MATERIAL("gl_FrontMaterial", "gl_MaterialParameters"),
  BACK_MATERIAL("gl_BackMaterial", "gl_MaterialParameters"),
  LIGHT_SOURCE("gl_LightSource", "gl_LightSourceParameters", Limits.LIGHTS),
  LIGHT_MODEL("gl_LightModel", "gl_LightModelParameters"),
  FRONT_LIGHT_MODEL_PRODUCT("gl_FrontLightModelProduct", "gl_LightModelProducts"),
  BACK_LIGHT_MODEL_PRODUCT("gl_BackLightModelProduct", "gl_LightModelProducts"),
  FRONT_LIGHT_PRODUCT("gl_FrontLightProduct", "gl_LightProducts", Limits.LIGHTS),
  BACK_LIGHT_PRODUCT("gl_BackLightProduct", "gl_LightProducts", Limits.LIGHTS),
  TEXTURE_ENV_COLOR("gl_TextureEnvColor", "vec4", Limits.TEXTURE_UNITS),
  EYE_PLANE_S("gl_EyePlaneS", "vec4", Limits.TEXTURE_COORDS),
  EYE_PLANE_T("gl_EyePlaneT", "vec4", Limits.TEXTURE_COORDS),
  EYE_PLANE_R("gl_EyePlaneR", "vec4", Limits.TEXTURE_COORDS),
  EYE_PLANE_Q("gl_EyePlaneQ", "vec4", Limits.TEXTURE_COORDS),
  OBJECT_PLANE_S("gl_ObjectPlaneS", "vec4", Limits.TEXTURE_COORDS),
  OBJECT_PLANE_T("gl_ObjectPlaneT", "vec4", Limits.TEXTURE_COORDS),
  OBJECT_PLANE_R("gl_ObjectPlaneR", "vec4", Limits.TEXTURE_COORDS),
  OBJECT_PLANE_Q("gl_ObjectPlaneQ", "vec4", Limits.TEXTURE_COORDS),
  FOG("gl_Fog", "gl_FogParameters");

  private final String glslName;
  private final String elementType;
  private final int length;

  StateUniform(String glslName, String elementType) {
    this(glslName, elementType, 0);
  }

  StateUniform(String glslName, String elementType, int length) {
    this.glslName = glslName;
    this.elementType = elementType;
    this.length = length;
  }

  public static @Nullable StateUniform named(String name) {
    for (StateUniform uniform : values()) {
      if (uniform.glslName.equals(name)) {
        return uniform;
      }
    }
    return null;
  }

  public String glslName() {
    return glslName;
  }

  GlslType type() {
    Basic basic = Basic.named(elementType);
    GlslType element = basic != null ? basic : Objects.requireNonNull(Builtins.struct(elementType));
    return length == 0 ? element : new ArrayType(element, length);
  }
}
