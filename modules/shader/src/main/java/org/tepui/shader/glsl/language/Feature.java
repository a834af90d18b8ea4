package org.tepui.shader.glsl.language;

import static org.tepui.shader.glsl.language.Version.ES_100;
import static org.tepui.shader.glsl.language.Version.GLSL_110;
import static org.tepui.shader.glsl.language.Version.GLSL_120;

/** A construct, and the versions that have it. Lenient compiling allows them all everywhere. */
public enum Feature {
  FLOAT_SUFFIX("a suffix on a float", GLSL_120),
  IMPLICIT_CONVERSION("converting int to float implicitly", GLSL_120),
  NON_SQUARE_MATRICES("a matrix type that gives columns and rows", GLSL_120),
  MATRIX_FROM_MATRIX("constructing a matrix from a matrix", GLSL_120, ES_100),
  ARRAY_VALUES("using an array as a whole", GLSL_120),
  ARRAY_TYPES("an array size after a type", GLSL_120, ES_100),
  ARRAY_OUT_PARAMETERS("an array as an out parameter", GLSL_120, ES_100),
  UNSIZED_ARRAYS("an array without a size", GLSL_110, GLSL_120),
  UNIFORM_INITIALIZERS("an initializer on a uniform", GLSL_120),
  VARIABLE_GLOBAL_INITIALIZERS("a global initializer that is not constant", GLSL_110, GLSL_120),
  CONSTANT_CALLS("a built-in function in a constant expression", GLSL_120, ES_100),
  CONSTANT_SEQUENCES("the comma operator in a constant expression", GLSL_110, ES_100),
  INVARIANT("'invariant'", GLSL_120, ES_100),
  CENTROID("'centroid'", GLSL_120),
  PRECISION("a precision qualifier", ES_100),
  UNSTATED_PRECISION("a float with no precision and no default precision", GLSL_110, GLSL_120),
  NESTED_STRUCTS("defining a structure inside another", GLSL_110),
  LOCAL_PROTOTYPES("declaring a function inside another", GLSL_110),
  REPEATED_PROTOTYPES("declaring a function twice", GLSL_110, GLSL_120),
  REPLACED_BUILTINS("redefining a built-in function", GLSL_110, GLSL_120),
  UNDEFINED_IN_CONDITION("an undefined macro in a condition", GLSL_110, GLSL_120),
  LATE_EXTENSION("#extension after the first declaration"),
  LATE_VERSION("#version after anything but comments"),
  TRAILING_TEXT("text after the end of a directive"),
  REDEFINED_MACROS("giving a macro a different definition"),
  RESERVED_MACROS("defining or undefining a macro that starts with GL_"),
  LOCAL_PRAGMAS("this pragma inside a function"),
  RESERVED_WORDS("using a reserved word as a name"),
  VARIABLE_CONSTANTS("a 'const' initializer that is not constant"),
  CONVERTED_RETURN("returning an int from a function of floats"),
  UNNAMED_PARAMETERS("a parameter without a name in a definition"),
  MISSING_RETURN("a function with a result but no return statement"),
  INTEGER_OPERATORS("a remainder, shift or bitwise operator"),
  INTEGER_FUNCTIONS("abs, sign, min, max or clamp of integers"),
  SCALAR_SWIZZLES("selecting components of a scalar"),
  UNSIZED_TEX_COORD("a variable index into gl_TexCoord before it is redeclared with a size");

  private final String description;
  private final int versions;

  Feature(String description, Version... versions) {
    this.description = description;
    int bits = 0;
    for (Version version : versions) {
      bits |= 1 << version.ordinal();
    }
    this.versions = bits;
  }

  boolean isIn(Version version) {
    return (versions & (1 << version.ordinal())) != 0;
  }

  /** Why a shader of this version may not use it. */
  String refusal(Version version) {
    String hint = version == GLSL_110 && isIn(GLSL_120) ? "; it needs #version 120" : "";
    return description + " is not allowed in " + version + hint;
  }
}
