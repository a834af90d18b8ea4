package org.tepui.api.state.current;

import static org.tepui.GL.*;

import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Faces;

/** A property of a material. Each face's is an attribute, as it may change for every vertex. */
public enum MaterialProperty {
  EMISSION,
  AMBIENT,
  DIFFUSE,
  SPECULAR,
  SHININESS,
  COLOR_INDEXES;

  static final int COUNT = 6;

  /** The constants that name one property. */
  public static final Choices<MaterialProperty> NAMES =
      Choices.of(
          values(),
          GL_EMISSION,
          GL_AMBIENT,
          GL_DIFFUSE,
          GL_SPECULAR,
          GL_SHININESS,
          GL_COLOR_INDEXES);

  /** The constants that name colours, each with the attributes that it covers on both faces. */
  public static final Choices<Long> COLORS =
      Choices.<Long>none()
          .with(GL_EMISSION, EMISSION.attributes())
          .with(GL_AMBIENT, AMBIENT.attributes())
          .with(GL_DIFFUSE, DIFFUSE.attributes())
          .with(GL_SPECULAR, SPECULAR.attributes())
          .with(GL_AMBIENT_AND_DIFFUSE, AMBIENT.attributes() | DIFFUSE.attributes());

  private static final long FRONT_ATTRIBUTES = 0x555L << Attributes.MATERIAL;

  public int attribute(boolean back) {
    return Attributes.MATERIAL + 2 * ordinal() + (back ? 1 : 0);
  }

  /** Those of both faces. */
  public long attributes() {
    return 3L << attribute(false);
  }

  /** The attributes of all properties of some faces. */
  public static long attributesOf(Faces faces) {
    return (faces.front() ? FRONT_ATTRIBUTES : 0) | (faces.back() ? FRONT_ATTRIBUTES << 1 : 0);
  }

  public int components() {
    return switch (this) {
      case SHININESS -> 1;
      case COLOR_INDEXES -> 3;
      default -> 4;
    };
  }
}
