package org.tepui.shader.glsl.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Dialect;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.language.Feature;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.Operation;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Functions;
import org.tepui.shader.ir.Op;
import org.tepui.shader.ir.Value;

/**
 * The built-in functions, other than texture lookups and {@code ftransform}. Each row gives the
 * name, the overloads as {@link Overload#expand} reads them, and the cost of a component.
 */
public enum BuiltinFunction implements Operation {
  RADIANS("radians", "T(T)", 1),
  DEGREES("degrees", "T(T)", 1),
  SIN("sin", "T(T)", 24),
  COS("cos", "T(T)", 24),
  TAN("tan", "T(T)", 48),
  ASIN("asin", "T(T)", 36),
  ACOS("acos", "T(T)", 36),
  ATAN("atan", "T(T) T(T,T)", 32),
  POW("pow", "T(T,T)", 40),
  EXP("exp", "T(T)", 20),
  LOG("log", "T(T)", 20),
  EXP2("exp2", "T(T)", 20),
  LOG2("log2", "T(T)", 20),
  SQRT("sqrt", "T(T)", 4),
  INVERSE_SQRT("inversesqrt", "T(T)", 8),
  ABS("abs", "T(T)", 1),
  SIGN("sign", "T(T)", 4),
  FLOOR("floor", "T(T)", 10),
  CEIL("ceil", "T(T)", 12),
  FRACT("fract", "T(T)", 11),
  MOD("mod", "T(T,T) T(T,float)", 16),
  MIN("min", "T(T,T) T(T,float)", 1),
  MAX("max", "T(T,T) T(T,float)", 1),
  CLAMP("clamp", "T(T,T,T) T(T,float,float)", 2),
  MIX("mix", "T(T,T,T) T(T,T,float)", 3),
  STEP("step", "T(T,T) T(float,T)", 2),
  SMOOTH_STEP("smoothstep", "T(T,T,T) T(float,float,T)", 12),
  LENGTH("length", "float(T)", 3),
  DISTANCE("distance", "float(T,T)", 4),
  DOT("dot", "float(T,T)", 2),
  CROSS("cross", "vec3(vec3,vec3)", 3),
  NORMALIZE("normalize", "T(T)", 5),
  FACE_FORWARD("faceforward", "T(T,T,T)", 4),
  REFLECT("reflect", "T(T,T)", 4),
  REFRACT("refract", "T(T,T,float)", 10),
  MATRIX_COMP_MULT("matrixCompMult", "M(M,M)", 1),
  OUTER_PRODUCT("outerProduct", "M(V,R)", 4),
  TRANSPOSE("transpose", "N(M)", 0),
  LESS_THAN("lessThan", "B(V,V) B(I,I)", 1),
  LESS_THAN_EQUAL("lessThanEqual", "B(V,V) B(I,I)", 1),
  GREATER_THAN("greaterThan", "B(V,V) B(I,I)", 1),
  GREATER_THAN_EQUAL("greaterThanEqual", "B(V,V) B(I,I)", 1),
  EQUAL("equal", "B(V,V) B(I,I) B(B,B)", 1),
  NOT_EQUAL("notEqual", "B(V,V) B(I,I) B(B,B)", 1),
  ANY("any", "bool(B)", 1),
  ALL("all", "bool(B)", 1),
  NOT("not", "B(B)", 1),
  DFDX("dFdx", "T(T)", 4),
  DFDY("dFdy", "T(T)", 4),
  FWIDTH("fwidth", "T(T)", 10),
  NOISE1("noise1", "float(T)", 0),
  NOISE2("noise2", "vec2(T)", 0),
  NOISE3("noise3", "vec3(T)", 0),
  NOISE4("noise4", "vec4(T)", 0);

  private static final double LN_2 = 0.6931471805599453;
  private static final Map<String, BuiltinFunction> BY_NAME = new HashMap<>();

  static {
    for (BuiltinFunction function : values()) {
      BY_NAME.put(function.glslName, function);
    }
  }

  private final String glslName;
  private final String patterns;
  private final int componentCost;

  BuiltinFunction(String glslName, String patterns, int componentCost) {
    this.glslName = glslName;
    this.patterns = patterns;
    this.componentCost = componentCost;
  }

  /** The function of this name, if the dialect has one. */
  public static @Nullable BuiltinFunction find(String name, Dialect dialect) {
    BuiltinFunction function = BY_NAME.get(name);
    return function != null && function.existsIn(dialect) ? function : null;
  }

  private boolean existsIn(Dialect dialect) {
    return switch (this) {
      case OUTER_PRODUCT, TRANSPOSE -> dialect.has120();
      case DFDX, DFDY, FWIDTH ->
          dialect.stage() == Stage.FRAGMENT
              && (!dialect.isEs() || dialect.has(Extension.OES_standard_derivatives));
      case NOISE1, NOISE2, NOISE3, NOISE4 -> !dialect.isEs();
      default -> true;
    };
  }

  public List<Overload> overloads(Dialect dialect) {
    List<Overload> overloads = Overload.expand(patterns);
    boolean takesIntegers =
        this == ABS || this == SIGN || this == MIN || this == MAX || this == CLAMP;
    if (takesIntegers && dialect.allows(Feature.INTEGER_FUNCTIONS)) {
      overloads.addAll(Overload.expand(patterns.replace('T', 'J').replace("float", "int")));
    }
    return overloads;
  }

  /** Whether a call with constant arguments is a constant expression. */
  public boolean isConstant() {
    return compareTo(NOISE1) < 0;
  }

  @Override
  public int cost(Expr.Apply use) {
    return componentCost * Math.max(use.type().size(), use.basic(0).size());
  }

  @Override
  public Value[] evaluate(Expr.Apply use, Value[][] operands) {
    Value[] a = operands[0];
    Value[] b = operands[Math.min(1, operands.length - 1)];
    Value[] c = operands[operands.length - 1];
    return switch (this) {
      case LENGTH -> Vectors.scalar(Vectors.length(a));
      case DISTANCE -> Vectors.scalar(Vectors.length(Vectors.each(Op.SUB, a, b)));
      case DOT -> Vectors.scalar(Vectors.dot(a, b));
      case CROSS -> Vectors.cross(a, b);
      case NORMALIZE -> Vectors.normalize(a);
      case FACE_FORWARD -> Vectors.faceForward(a, b, c);
      case REFLECT -> Vectors.reflect(a, b);
      case REFRACT -> Vectors.refract(a, b, c[0]);
      case OUTER_PRODUCT -> Vectors.multiply(a, b, 1);
      case TRANSPOSE -> Vectors.transpose(a, use.basic(0).columns());
      case ANY -> Vectors.scalar(Vectors.reduce(Op.OR, a));
      case ALL -> Vectors.scalar(Vectors.reduce(Op.AND, a));
      // GLSL 4.40 settled on zero, which is what most drivers had always given.
      case NOISE1, NOISE2, NOISE3, NOISE4 ->
          Constructor.REPEAT.evaluate(use, new Value[][] {{a[0].like(0)}});
      default -> {
        Value[] second = this == ATAN && operands.length == 1 ? Vectors.scalar(a[0].like(1)) : b;
        Value[] result = new Value[use.type().size()];
        for (int i = 0; i < result.length; i++) {
          result[i] = component(Vectors.at(a, i), Vectors.at(second, i), Vectors.at(c, i));
        }
        yield result;
      }
    };
  }

  private Value component(Value x, Value y, Value z) {
    Builder builder = x.builder();
    return switch (this) {
      case RADIANS -> x.mul(Math.PI / 180);
      case DEGREES -> x.mul(180 / Math.PI);
      case SIN -> Functions.sin(x);
      case COS -> Functions.cos(x);
      case TAN -> Scalars.tan(x);
      case ASIN -> Scalars.atan(x, Scalars.otherLeg(x));
      case ACOS -> Scalars.atan(Scalars.otherLeg(x), x);
      case ATAN -> Scalars.atan(x, y);
      case POW -> Scalars.pow(x, y);
      case EXP -> Functions.exp2(x.mul(1 / LN_2));
      case LOG -> Functions.log2(x).mul(LN_2);
      case EXP2 -> Functions.exp2(x);
      case LOG2 -> Functions.log2(x);
      case SQRT -> x.sqrt();
      case INVERSE_SQRT -> Functions.inverseSqrt(x);
      case ABS -> x.abs();
      case SIGN -> Scalars.sign(x);
      case FLOOR -> Functions.floor(x);
      case CEIL -> Functions.floor(x.neg()).neg();
      case FRACT -> Functions.fract(x);
      case MOD -> x.sub(y.mul(Functions.floor(x.div(y))));
      case MIN -> Scalars.extreme(Op.MIN, x, y);
      case MAX -> Scalars.extreme(Op.MAX, x, y);
      case CLAMP -> Scalars.clamp(x, y, z);
      case MIX -> x.mul(z.like(1).sub(z)).add(y.mul(z));
      case STEP -> y.lt(x).select(x.like(0), x.like(1));
      case SMOOTH_STEP -> Scalars.smoothStep(x, y, z);
      case MATRIX_COMP_MULT -> x.mul(y);
      case LESS_THAN -> x.lt(y);
      case LESS_THAN_EQUAL -> x.le(y);
      case GREATER_THAN -> x.gt(y);
      case GREATER_THAN_EQUAL -> x.ge(y);
      case EQUAL -> Scalars.equal(x, y);
      case NOT_EQUAL -> Scalars.unequal(x, y);
      case NOT -> x.not();
      case DFDX -> builder.derivative(x, false);
      case DFDY -> builder.derivative(x, true);
      case FWIDTH -> builder.derivative(x, false).abs().add(builder.derivative(x, true).abs());
      default -> throw new IllegalStateException(glslName + " does not work by components");
    };
  }
}
