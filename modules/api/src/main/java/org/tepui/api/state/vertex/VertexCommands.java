package org.tepui.api.state.vertex;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.MaterialProperty;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Faces;
import org.tepui.api.state.frame.Values;
import org.tepui.api.state.lighting.Lighting;
import org.tepui.shader.glsl.language.Limits;

/**
 * The commands that specify vertices (GL 2.1, sections 2.6 and 2.7), checked and sent to a sink.
 */
public final class VertexCommands {
  private static final Choices<Long> MATERIAL_PARAMETERS =
      MaterialProperty.COLORS
          .with(GL_SHININESS, MaterialProperty.SHININESS.attributes())
          .with(GL_COLOR_INDEXES, MaterialProperty.COLOR_INDEXES.attributes());

  private final Profile profile;
  private final VertexArrays arrays;
  private final VertexSink sink;

  public VertexCommands(Profile profile, VertexArrays arrays, VertexSink sink) {
    this.profile = profile;
    this.arrays = arrays;
    this.sink = sink;
  }

  public void glBegin(int mode) {
    sink.begin(Topologies.ALL.decode(profile, "mode", mode));
  }

  public void glEnd() {
    sink.end();
  }

  public void glVertex4f(float x, float y, float z, float w) {
    sink.attribute(Attributes.POSITION, x, y, z, w);
  }

  public void glNormal3f(float nx, float ny, float nz) {
    sink.attribute(Attributes.NORMAL, nx, ny, nz, 1);
  }

  public void glColor4f(float red, float green, float blue, float alpha) {
    sink.attribute(Attributes.COLOR, red, green, blue, alpha);
  }

  public void glSecondaryColor3f(float red, float green, float blue) {
    sink.attribute(Attributes.SECONDARY_COLOR, red, green, blue, 1);
  }

  public void glIndexf(float c) {
    sink.attribute(Attributes.COLOR_INDEX, c, 0, 0, 1);
  }

  public void glFogCoordf(float coord) {
    sink.attribute(Attributes.FOG_COORD, coord, 0, 0, 1);
  }

  public void glTexCoord4f(float s, float t, float r, float q) {
    sink.attribute(Attributes.TEX_COORD, s, t, r, q);
  }

  public void glMultiTexCoord4f(int target, float s, float t, float r, float q) {
    int unit = Checks.indexFrom("target", target, GL_TEXTURE0, Limits.TEXTURE_COORDS);
    sink.attribute(Attributes.TEX_COORD + unit, s, t, r, q);
  }

  public void glEdgeFlag(boolean flag) {
    sink.attribute(Attributes.EDGE_FLAG, flag ? 1 : 0, 0, 0, 1);
  }

  public void glVertexAttrib4f(int index, float x, float y, float z, float w) {
    sink.attribute(VertexArrays.generic(index), x, y, z, w);
  }

  public void glMaterial(int face, int pname, Values params) {
    long attributes =
        MaterialProperty.attributesOf(Faces.ALL.decode(profile, "face", face))
            & MATERIAL_PARAMETERS.decode(profile, "pname", pname);
    float[] v =
        switch (pname) {
          case GL_SHININESS -> shininess(params.number());
          case GL_COLOR_INDEXES -> Arrays.copyOf(params.numbers(3), 4);
          default -> params.color();
        };
    for (long left = attributes; left != 0; left &= left - 1) {
      sink.attribute(Long.numberOfTrailingZeros(left), v[0], v[1], v[2], v[3]);
    }
  }

  /** Goes from the last attribute down, because the position must come last. */
  public void glArrayElement(int i) {
    Checks.notNegative("i", i);
    ArrayObject bound = arrays.bound();
    for (long left = bound.supplied(); left != 0; left ^= Long.highestOneBit(left)) {
      int attribute = Long.numberOfTrailingZeros(Long.highestOneBit(left));
      float[] v = bound.source(attribute).element(i);
      sink.attribute(attribute, v[0], v[1], v[2], v[3]);
    }
  }

  private static float[] shininess(float exponent) {
    Checks.inRange("param", exponent, 0, Lighting.MAX_EXPONENT);
    return new float[] {exponent, 0, 0, 1};
  }
}
