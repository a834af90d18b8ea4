package org.tepui.gltest.glsl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tepui.gltest.glsl.random.Scope.Access;
import org.tepui.gltest.glsl.random.Scope.Parameter;
import org.tepui.gltest.glsl.random.Scope.Variable;

/** A vertex and a fragment shader, for {@link Painter} to give their inputs and draw with. */
record RandomProgram(String vertex, String fragment) {
  private static final String COMMON =
      """
      struct Light { vec3 f0; int f1; };
      uniform Light lights[2];
      uniform vec4 table[20];
      uniform mat3 turn;
      uniform ivec2 counts;
      uniform bvec2 flags;
      uniform sampler2D nearest, smoothed, levels;
      uniform samplerCube cube;
      #ifndef GL_ES
      uniform sampler3D volume;
      #endif
      varying vec4 carried;
      varying vec2 slope, pair[2];
      varying mat2 square;
      const vec4 ODD = vec4(1, 3, 5, 7);
      int lane;
      float hash = 0.0, soft = 0.0, weight = 1.0;
      #define FLOATS(T) T fit(T v) { return mod(floor(v * 8.0) * 0.125 + 8.0, 16.0) - 8.0; }
      #define INTS(T) T fit(T v) { v += 17 * 524288 + 8; return v - v / 17 * 17 - 8; }
      FLOATS(float) FLOATS(vec2) FLOATS(vec3) FLOATS(vec4)
      INTS(int) INTS(ivec2) INTS(ivec3) INTS(ivec4)
      mat2 fit(mat2 m) { return mat2(fit(m[0]), fit(m[1])); }
      mat3 fit(mat3 m) { return mat3(fit(m[0]), fit(m[1]), fit(m[2])); }
      mat4 fit(mat4 m) { return mat4(fit(m[0]), fit(m[1]), fit(m[2]), fit(m[3])); }
      int pick(int v, int n) { v += 8388608; return v - v / n * n; }
      vec4 texel(vec4 t) { return fit(floor(t * 255.0 + 0.5) * 0.125); }
      vec4 at(sampler2D s, vec2 p) { return texel(texture2D(s, fit(p) + 0.0625)); }
      vec3 direction(vec2 p, int face) {
        vec3 d = vec3(face < 3 ? 1.0 : -1.0, fract(p) * 2.0 - 0.875);
        return face == 0 || face == 3 ? d : face == 1 || face == 4 ? d.zxy : d.yzx;
      }
      void note(float v) { hash = mod(hash * 29.0 + v * 8.0, 65536.0); }
      bool tell(float v) { note(v); return v > 0.0; }
      void blend(float v) { soft += v; weight += 1.0; }
      """;

  private static final Frame VERTEX =
      new Frame(
          "vertex",
          """
          attribute vec2 corner;
          attribute vec4 given;
          vec4 own;
          vec2 other;
          void finish() {
            float high = floor(hash / 256.0);
            carried = vec4(high, hash - high * 256.0, soft * inversesqrt(weight), 1.0);
            pair[0] = own.xy; pair[1] = other; square = mat2(own.zw, other.yx);
          }
          """,
          """
          gl_Position = vec4(corner, 0.0, 1.0);
          slope = corner;
          own = given; other = given.wx; lane = int(given.y);
          """);

  /** The varyings are the same at all corners of a cell; rounding undoes their interpolation. */
  private static final Frame FRAGMENT =
      new Frame(
          "fragment",
          """
          vec4 own;
          vec2 other;
          vec2 snap(vec2 v) { return floor(v * 8.0 + 0.5) * 0.125; }
          void finish() {
            float high = floor(hash / 256.0), angle = 2.0 * soft * inversesqrt(weight);
            gl_FragColor.rg = vec2(high, hash - high * 256.0) / 255.0;
            gl_FragColor.ba = 0.5 + 0.5 * vec2(sin(angle), cos(angle));
          }
          """,
          """
          vec2 pixel = floor(gl_FragCoord.xy);
          hash = dot(snap(carried.xy), vec2(256, 1)); soft = carried.z;
          own = vec4(fit(pixel.yx * 1.375 + pixel * 2.5), snap(pair[1]));
          other = fit(snap(pair[0]) + snap(square[0]) - snap(square[1]) + pixel.x * pixel.y);
          lane = fit(int(pixel.x + 5.0 * pixel.y));
          #ifndef GL_ES
          note(dFdx(pixel.x * table[1].x) + fwidth(pixel.y * table[2].y));
          #endif
          tangle();
          """);

  /** The code round the random part of a stage. */
  private record Frame(String stage, String globals, String start) {}

  static RandomProgram of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String version = List.of("120", "110", "120", "100").get((int) (seed & 3));
    String vertex = shader(random, version, VERTEX, "");
    return new RandomProgram(vertex, shader(random, version, FRAGMENT, Tangle.source(random)));
  }

  private static String shader(Random random, String version, Frame frame, String functions) {
    boolean es = version.equals("100");
    Scope scope = new Scope(random, Set.of(version, frame.stage, es ? "es" : "desktop"));
    StringBuilder text = new StringBuilder("#version " + version + "\n");
    if (es) {
      Stream.of("float", "int", "sampler2D", "samplerCube")
          .forEach(type -> text.append("precision highp ").append(type).append(";\n"));
    }
    text.append(COMMON).append(frame.globals).append(functions);
    addUniforms(scope);
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append(struct(scope));
    }
    text.append(global(scope, "const ", Access.READ_ONLY));
    text.append(global(scope, "", Access.GLOBAL));
    scope.variables.add(new Variable("own", Type.named("vec4"), Access.GLOBAL));
    scope.variables.add(new Variable("other", Type.named("vec2"), Access.GLOBAL));
    scope.variables.add(new Variable("lane", Type.INT, Access.GLOBAL));
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      text.append(function(scope));
    }
    scope.work = 0;
    Statements main = new Statements(scope, false, () -> "{ finish(); return; }");
    String body = frame.start + main.sequence(7, 2) + main.observeAfter(0) + "finish();";
    return text + "void main() {\n" + body.indent(2) + "}\n";
  }

  private static void addUniforms(Scope scope) {
    Type light = new Type("Light", Type.Kind.STRUCT, List.of(Type.named("vec3"), Type.INT));
    scope.structs.add(light);
    scope.variables.add(new Variable("lights", light.times(2), Access.READ_ONLY));
    scope.variables.add(new Variable("table", Type.named("vec4").times(20), Access.READ_ONLY));
    scope.variables.add(new Variable("turn", Type.named("mat3"), Access.READ_ONLY));
    scope.variables.add(new Variable("counts", Type.named("ivec2"), Access.READ_ONLY));
    scope.variables.add(new Variable("flags", Type.named("bvec2"), Access.READ_ONLY));
  }

  private static String struct(Scope scope) {
    List<Type> fields =
        Stream.generate(scope::valueType).limit(2 + scope.random.nextInt(2)).toList();
    Type type = new Type(scope.name("S"), Type.Kind.STRUCT, fields);
    scope.structs.add(type);
    return IntStream.range(0, fields.size())
        .mapToObj(i -> fields.get(i).declare("f" + i) + "; ")
        .collect(Collectors.joining("", "struct " + type.name() + " { ", "};\n"));
  }

  private static String global(Scope scope, String qualifier, Access access) {
    Type type = scope.valueType();
    String name = scope.name("g");
    scope.variables.add(new Variable(name, type, access));
    return qualifier + type.declare(name) + " = " + new Expressions(scope).constant(type) + ";\n";
  }

  private static String function(Scope scope) {
    boolean pure = scope.oneIn(2);
    Type result = scope.valueType();
    Expressions expressions = new Expressions(scope);
    int globals = scope.variables.size();
    scope.work = 0;
    List<Parameter> parameters = new ArrayList<>();
    List<String> heads = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    for (int i = scope.random.nextInt(4); i > 0; i--) {
      List<String> directions = List.of("in", "const in", "out", "inout");
      var parameter =
          new Parameter(scope.any(directions.subList(0, pure ? 2 : 4)), scope.valueType());
      String name = scope.name("p");
      if (parameter.direction().equals("out")) {
        body.append(name)
            .append(" = ")
            .append(expressions.value(parameter.type(), 1))
            .append(";\n");
      }
      Access access = parameter.direction().startsWith("const") ? Access.READ_ONLY : Access.LOCAL;
      scope.variables.add(new Variable(name, parameter.type(), access));
      parameters.add(parameter);
      heads.add(parameter.direction() + " " + parameter.type().declare(name));
    }
    Statements statements =
        new Statements(scope, pure, () -> "return " + expressions.value(result, 1) + ";");
    body.append(statements.sequence(3, 1 + scope.random.nextInt(2)));
    body.append(pure ? "" : statements.observeAfter(globals));
    body.append("return ").append(expressions.value(result, 2)).append(';');
    scope.forgetVariablesAfter(globals);
    String name = scope.name("f");
    scope.functions.add(new Scope.Function(name, result, parameters, pure, scope.work));
    return "%s %s(%s) {\n%s}\n"
        .formatted(result.name(), name, String.join(", ", heads), body.toString().indent(2));
  }
}
