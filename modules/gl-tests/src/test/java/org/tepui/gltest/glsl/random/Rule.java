package org.tepui.gltest.glsl.random;

import java.util.ArrayList;
import java.util.List;

/**
 * A form of expression. In its text "$" and a type stand for an exact operand, and "~" and a type
 * for an inexact one from -1 to 1.
 *
 * @param needs a trait that the shader must have, or "any"
 */
record Rule(Type result, Growth growth, String needs, String text) {
  /** How the bits of a result follow from the most that any operand has. */
  enum Growth {
    SAME(1, 0, 0),
    SUM(1, 2, 0),
    QUOTIENT(1, 1, 2),
    PRODUCT(2, 3, 0),
    CUBIC(3, 4, 0),
    /** The result is inexact, from -1 to 1, and the exact operands are from -8 to 8. */
    INEXACT(0, 0, 0);

    final int degree;
    final int moreWhole;
    final int moreFraction;

    Growth(int degree, int moreWhole, int moreFraction) {
      this.degree = degree;
      this.moreWhole = moreWhole;
      this.moreFraction = moreFraction;
    }
  }

  /** "#" is each size from 2 to 4, and "@" from 1 to 4. */
  private static final String TABLE =
      """
      vec@ SUM any ($vec@ + $vec@)
      vec@ SUM any ($vec@ - $vec@)
      vec@ PRODUCT any ($vec@ * $vec@)
      vec# SUM any ($float - $vec#)
      vec# PRODUCT any ($vec# * $float)
      vec@ SAME any (- $vec@)
      vec@ QUOTIENT any ($vec@ / 4.0)
      vec@ QUOTIENT any ($vec@ / ($bool ? 2.0 : -0.5))
      vec@ SAME any abs($vec@)
      vec@ SAME any sign($vec@)
      vec@ SUM any floor($vec@)
      vec@ SUM any ceil($vec@)
      vec@ SAME any fract($vec@)
      vec@ SAME any mod($vec@, 4.0)
      vec@ SAME any mod($vec@, vec@($bool ? 2.0 : -4.0))
      vec@ SAME any min($vec@, $vec@)
      vec@ SAME any max($vec@, $vec@)
      vec# SAME any min($vec#, $float)
      vec# SAME any max($vec#, $float)
      vec@ SAME any clamp($vec@, 0.0, 1.0)
      vec@ SAME any clamp($vec@, -abs($vec@), abs($vec@))
      vec@ PRODUCT any mix($vec@, $vec@, fract($vec@))
      vec# PRODUCT any mix($vec#, $vec#, fract($float))
      vec@ SAME any step($vec@, $vec@)
      vec# SAME any step($float, $vec#)
      vec@ PRODUCT any faceforward($vec@, $vec@, $vec@)
      vec@ CUBIC any reflect($vec@, $vec@)
      vec3 PRODUCT any cross($vec3, $vec3)
      float PRODUCT any dot($vec@, $vec@)
      vec# PRODUCT any ($mat# * $vec#)
      vec# PRODUCT any ($vec# * $mat#)
      vec@ SAME any vec@($ivec@)
      vec@ SAME any vec@($bvec@)
      vec# SAME any vec#($float)
      vec3 SAME any vec3($int, $vec2)
      vec4 SAME any vec4($vec2, $bool, $vec3)
      vec4 SAME any vec4($mat2)
      vec@ SAME any vec@($vec4)
      float SAME any ($vec#)[pick($int, #)]
      vec# SAME any ($mat#)[pick($int, #)]
      vec@ SUM 120 ($ivec@ + $vec@)
      vec@ SAME 120 max($ivec@, $float)
      vec3 PRODUCT 120 (mat2x3($vec3, $vec3) * $vec2)
      vec2 PRODUCT 120 ($vec4 * transpose(mat4x2($vec4, $vec4)))
      vec3 PRODUCT 120 outerProduct($vec3, $vec2)[pick($int, 2)]
      vec4 SAME any at(nearest, $vec2)
      vec4 SAME any texel(texture2DProj(nearest, vec3(fit($vec2) * 2.0 + 0.125, 2.0)))
      vec4 SAME any texel(textureCube(cube, direction(fit($vec2), pick($int, 6))))
      vec4 SAME desktop texel(texture3D(volume, fit($vec3) + 0.0625))
      vec4 SAME vertex texel(texture2DLod(levels, fit($vec2) + 0.0625, float(pick($int, 4))))
      mat# SUM any ($mat# + $mat#)
      mat# SUM any ($float - $mat#)
      mat# PRODUCT any ($mat# * $float)
      mat# PRODUCT any matrixCompMult($mat#, $mat#)
      mat# SAME any (- $mat#)
      mat# SAME any mat#($float)
      mat2 PRODUCT any ($mat2 * $mat2)
      mat3 PRODUCT any ($mat3 * $mat3)
      mat2 SAME any mat2($vec3, $int)
      mat# SAME 120 transpose($mat#)
      mat# PRODUCT 120 outerProduct($vec#, $vec#)
      mat# SAME 120 mat#($mat3)
      mat2 PRODUCT 120 (mat3x2($vec4, $vec2) * mat2x3($mat3))
      ivec@ SUM any ($ivec@ + $ivec@)
      ivec@ SUM any ($ivec@ - $int)
      ivec@ PRODUCT any ($ivec@ * $ivec@)
      ivec@ SAME any (- $ivec@)
      ivec@ SUM any ((fit($ivec@) + 8) / (fit($ivec@) + 9))
      ivec@ SAME any ivec@($vec@)
      ivec@ SAME any ivec@($bvec@)
      int SAME any ($ivec#)[pick($int, #)]
      bool SAME any ($float < $float)
      bool SAME any ($float >= $float)
      bool SAME any ($int > $int)
      bool SAME any ($int <= $int)
      bool SAME any ($int == $int)
      bool SAME any (sign($vec#) != sign($vec#))
      bool SAME any ($bvec@ == $bvec@)
      bool SAME any ($bool && $bool)
      bool SAME any ($bool || $bool)
      bool SAME any ($bool ^^ $bool)
      bool SAME any (! $bool)
      bool SAME any any($bvec#)
      bool SAME any all($bvec#)
      bool SAME 120 ($int < $float)
      bvec@ SAME any bvec@($ivec@)
      bvec@ SAME any bvec@(floor($vec@))
      bvec# SAME any not($bvec#)
      bvec# SAME any lessThan($vec#, $vec#)
      bvec# SAME any greaterThanEqual($vec#, $vec#)
      bvec# SAME any lessThanEqual($ivec#, $ivec#)
      bvec# SAME any greaterThan($ivec#, $ivec#)
      bvec# SAME any equal($bvec#, $bvec#)
      bvec# SAME any notEqual($ivec#, $ivec#)
      vec@ INEXACT any sin($vec@)
      vec@ INEXACT any cos($vec@)
      vec@ INEXACT any (tan($vec@ * 0.125) * 0.6)
      vec@ INEXACT any (asin($vec@ * 0.11) * 0.9)
      vec@ INEXACT any (acos(~vec@ * 0.75) * 0.4)
      vec@ INEXACT any (atan($vec@) * 0.6)
      vec@ INEXACT any (atan($vec@ + 0.0625, $vec@ + 0.0625) * 0.3)
      vec@ INEXACT any (exp(~vec@) * 0.36)
      vec@ INEXACT any (exp2($vec@ * 0.25) * 0.25)
      vec@ INEXACT any (log(abs($vec@) + 0.5) * 0.4)
      vec@ INEXACT any (log2(abs($vec@) + 0.25) * 0.3)
      vec@ INEXACT any (pow(abs(~vec@) * 0.5 + 0.5, $vec@ * 0.125) * 0.5)
      vec@ INEXACT any pow(abs($vec@) * 0.1 + 0.1, vec@(3.0))
      vec@ INEXACT any (sqrt(abs($vec@)) * 0.35)
      vec@ INEXACT any inversesqrt(abs($vec@) + 1.0)
      vec@ INEXACT any (radians($vec@) * 7.0)
      vec@ INEXACT any (degrees(~vec@) / 60.0)
      vec@ INEXACT any normalize($vec@ + 0.0625)
      vec@ INEXACT any smoothstep(-4.0, 5.0, $vec@)
      vec@ INEXACT any smoothstep($vec@ - 17.0, $vec@ + 17.0, $vec@)
      vec@ INEXACT any mix(~vec@, ~vec@, 0.3)
      vec@ INEXACT any (~vec@ * ~vec@)
      vec@ INEXACT any (~vec@ / (abs($vec@) + 1.0))
      vec# INEXACT any refract(normalize($vec# + 0.0625), normalize($vec# + 0.0625), 0.5)
      float INEXACT any (length($vec@) / 16.0)
      float INEXACT any (distance(~vec@, ~vec@) * 0.25)
      vec4 INEXACT any (texture2D(smoothed, $vec2 * 0.25) * 0.25)
      vec2 INEXACT fragment slope
      """;

  static final List<Rule> ALL = expand();

  private static List<Rule> expand() {
    List<Rule> rules = new ArrayList<>();
    for (String line : TABLE.lines().toList()) {
      int first = line.contains("@") ? 1 : line.contains("#") ? 2 : 4;
      for (int size = first; size <= 4; size++) {
        String[] words =
            line.replaceAll("[#@]", Integer.toString(size))
                .replace("ivec1", "int")
                .replace("bvec1", "bool")
                .replace("vec1", "float")
                .split(" ", 4);
        rules.add(new Rule(Type.named(words[0]), Growth.valueOf(words[1]), words[2], words[3]));
      }
    }
    return List.copyOf(rules);
  }
}
