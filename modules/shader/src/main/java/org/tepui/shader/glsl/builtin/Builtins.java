package org.tepui.shader.glsl.builtin;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Precision;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.glsl.tree.Struct;
import org.tepui.shader.glsl.tree.Symbol;

/** Finds the constants, variables and structures whose names start with {@code gl_}. */
public final class Builtins {
  public static final String PREFIX = "gl_";

  /** OpenGL ES 2.0 has one colour attachment. */
  private static final int ES_DRAW_BUFFERS = 1;

  private static final Map<String, Struct> STRUCTS = new HashMap<>();

  static {
    define("gl_DepthRangeParameters", "float near far diff");
    define(
        "gl_PointParameters",
        "float size sizeMin sizeMax fadeThresholdSize distanceConstantAttenuation"
            + " distanceLinearAttenuation distanceQuadraticAttenuation");
    define("gl_MaterialParameters", "vec4 emission ambient diffuse specular float shininess");
    define(
        "gl_LightSourceParameters",
        "vec4 ambient diffuse specular position halfVector vec3 spotDirection"
            + " float spotExponent spotCutoff spotCosCutoff"
            + " constantAttenuation linearAttenuation quadraticAttenuation");
    define("gl_LightModelParameters", "vec4 ambient");
    define("gl_LightModelProducts", "vec4 sceneColor");
    define("gl_LightProducts", "vec4 ambient diffuse specular");
    define("gl_FogParameters", "vec4 color float density start end scale");
  }

  private Builtins() {}

  /** In {@code fields}, each type is followed by the names that have it. */
  private static void define(String name, String fields) {
    Struct struct = new Struct(name);
    Basic type = Basic.VOID;
    for (String word : fields.split(" ", -1)) {
      Basic named = Basic.named(word);
      if (named == null) {
        struct.add(word, type);
      } else {
        type = named;
      }
    }
    STRUCTS.put(name, struct);
  }

  public static @Nullable Struct struct(String name) {
    return STRUCTS.get(name);
  }

  /** A new symbol for the constant or variable of this name, if the dialect has one. */
  public static @Nullable Symbol symbol(String name, Dialect dialect) {
    boolean es = dialect.isEs();
    StageVariable variable = StageVariable.named(name, dialect.stage());
    if (variable != null && (variable.inEs() || !es)) {
      GlslType type =
          es && name.equals(StageVariable.FRAG_DATA)
              ? new ArrayType(Basic.VEC4, ES_DRAW_BUFFERS)
              : variable.type();
      return new Symbol(name, type, variable.qualifier(), Precision.UNSTATED);
    }
    StateUniform uniform = StateUniform.named(name);
    if (uniform != null && (uniform == StateUniform.DEPTH_RANGE || !es)) {
      return new Symbol(name, uniform.type(), Qualifier.UNIFORM, Precision.UNSTATED);
    }
    int limit = es ? esLimit(name) : desktopLimit(name);
    if (limit == 0) {
      return null;
    }
    Symbol constant = new Symbol(name, Basic.INT, Qualifier.CONST, Precision.UNSTATED);
    constant.setValue(Expr.Constant.of(limit));
    return constant;
  }

  private static int desktopLimit(String name) {
    return switch (name) {
      case "gl_MaxLights" -> Limits.LIGHTS;
      case "gl_MaxClipPlanes" -> Limits.CLIP_PLANES;
      case "gl_MaxTextureUnits" -> Limits.TEXTURE_UNITS;
      case "gl_MaxTextureCoords" -> Limits.TEXTURE_COORDS;
      case "gl_MaxVaryingFloats" -> Limits.VARYING_FLOATS;
      case "gl_MaxDrawBuffers" -> Limits.DRAW_BUFFERS;
      case "gl_MaxVertexUniformComponents", "gl_MaxFragmentUniformComponents" ->
          Limits.UNIFORM_COMPONENTS;
      default -> sharedLimit(name);
    };
  }

  private static int esLimit(String name) {
    return switch (name) {
      case "gl_MaxVaryingVectors" -> Limits.VARYING_FLOATS / 4;
      case "gl_MaxDrawBuffers" -> ES_DRAW_BUFFERS;
      case "gl_MaxVertexUniformVectors", "gl_MaxFragmentUniformVectors" ->
          Limits.UNIFORM_COMPONENTS / 4;
      default -> sharedLimit(name);
    };
  }

  /** Zero if there is no such constant. */
  private static int sharedLimit(String name) {
    return switch (name) {
      case "gl_MaxVertexAttribs" -> Limits.VERTEX_ATTRIBS;
      case "gl_MaxTextureImageUnits", "gl_MaxVertexTextureImageUnits" -> Limits.IMAGE_UNITS;
      case "gl_MaxCombinedTextureImageUnits" -> Limits.COMBINED_IMAGE_UNITS;
      default -> 0;
    };
  }
}
