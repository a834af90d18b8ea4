package org.tepui.shader.glsl.builtin;

import static org.tepui.shader.glsl.language.Stage.FRAGMENT;
import static org.tepui.shader.glsl.language.Stage.VERTEX;
import static org.tepui.shader.glsl.tree.Basic.BOOL;
import static org.tepui.shader.glsl.tree.Basic.FLOAT;
import static org.tepui.shader.glsl.tree.Basic.VEC2;
import static org.tepui.shader.glsl.tree.Basic.VEC3;
import static org.tepui.shader.glsl.tree.Basic.VEC4;
import static org.tepui.shader.glsl.tree.Qualifier.ATTRIBUTE;
import static org.tepui.shader.glsl.tree.Qualifier.INPUT;
import static org.tepui.shader.glsl.tree.Qualifier.OUTPUT;
import static org.tepui.shader.glsl.tree.Qualifier.VARYING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.tree.ArrayType;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.glsl.tree.Qualifier;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Slot.Kind;

/**
 * A built-in input or output.
 *
 * @param first the slot of its first scalar; the others follow
 * @param inEs GLSL ES has it too
 */
public record StageVariable(
    String name, Stage stage, Qualifier qualifier, GlslType type, Slot first, boolean inEs) {

  public static final String VERTEX_NAME = "gl_Vertex";
  public static final String POSITION = "gl_Position";
  public static final String TEX_COORD = "gl_TexCoord";
  public static final String FRAG_COLOR = "gl_FragColor";
  public static final String FRAG_DATA = "gl_FragData";
  public static final String FRAG_DEPTH = "gl_FragDepth";

  private static final List<StageVariable> ALL = table();

  private static List<StageVariable> table() {
    GlslType texCoords = new ArrayType(VEC4, ArrayType.UNSIZED);
    GlslType colors = new ArrayType(VEC4, Limits.DRAW_BUFFERS);
    List<StageVariable> rows = new ArrayList<>();
    Collections.addAll(
        rows,
        attribute(VERTEX_NAME, VEC4, 0),
        attribute("gl_Normal", VEC3, 16),
        attribute("gl_Color", VEC4, 17),
        attribute("gl_SecondaryColor", VEC4, 18),
        attribute("gl_FogCoord", FLOAT, 19),
        everywhere(POSITION, VERTEX, OUTPUT, VEC4, Kind.POSITION),
        everywhere("gl_PointSize", VERTEX, OUTPUT, FLOAT, Kind.POINT_SIZE),
        desktop("gl_ClipVertex", VERTEX, OUTPUT, VEC4, Kind.CLIP_VERTEX.at(0)),
        desktop("gl_FrontColor", VERTEX, VARYING, VEC4, Kind.COLOR.at(0)),
        desktop("gl_FrontSecondaryColor", VERTEX, VARYING, VEC4, Kind.COLOR.at(4)),
        desktop("gl_BackColor", VERTEX, VARYING, VEC4, Kind.BACK_COLOR.at(0)),
        desktop("gl_BackSecondaryColor", VERTEX, VARYING, VEC4, Kind.BACK_COLOR.at(4)),
        desktop(TEX_COORD, VERTEX, VARYING, texCoords, Kind.TEX_COORD.at(0)),
        desktop("gl_FogFragCoord", VERTEX, VARYING, FLOAT, Kind.FOG_COORD.at(0)),
        desktop("gl_Color", FRAGMENT, VARYING, VEC4, Kind.COLOR.at(0)),
        desktop("gl_SecondaryColor", FRAGMENT, VARYING, VEC4, Kind.COLOR.at(4)),
        desktop(TEX_COORD, FRAGMENT, VARYING, texCoords, Kind.TEX_COORD.at(0)),
        desktop("gl_FogFragCoord", FRAGMENT, VARYING, FLOAT, Kind.FOG_COORD.at(0)),
        everywhere("gl_FragCoord", FRAGMENT, INPUT, VEC4, Kind.FRAG_COORD),
        everywhere("gl_FrontFacing", FRAGMENT, INPUT, BOOL, Kind.FRONT_FACING),
        everywhere("gl_PointCoord", FRAGMENT, INPUT, VEC2, Kind.POINT_COORD),
        everywhere(FRAG_COLOR, FRAGMENT, OUTPUT, VEC4, Kind.FRAG_COLOR),
        everywhere(FRAG_DATA, FRAGMENT, OUTPUT, colors, Kind.FRAG_COLOR),
        desktop(FRAG_DEPTH, FRAGMENT, OUTPUT, FLOAT, Kind.FRAG_DEPTH.at(0)));
    for (int set = 0; set < Limits.TEXTURE_COORDS; set++) {
      rows.add(attribute("gl_MultiTexCoord".concat(Integer.toString(set)), VEC4, 20 + set));
    }
    return List.copyOf(rows);
  }

  private static StageVariable attribute(String name, Basic type, int array) {
    return desktop(name, VERTEX, ATTRIBUTE, type, Kind.ATTRIBUTE.at(4 * array));
  }

  private static StageVariable desktop(
      String name, Stage stage, Qualifier qualifier, GlslType type, Slot first) {
    return new StageVariable(name, stage, qualifier, type, first, false);
  }

  private static StageVariable everywhere(
      String name, Stage stage, Qualifier qualifier, GlslType type, Kind kind) {
    return new StageVariable(name, stage, qualifier, type, kind.at(0), true);
  }

  public static @Nullable StageVariable named(String name, Stage stage) {
    for (StageVariable variable : ALL) {
      if (variable.stage == stage && variable.name.equals(name)) {
        return variable;
      }
    }
    return null;
  }
}
