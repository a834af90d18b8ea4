package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Sampler.Shape;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;

/** The kinds of texture, from the one that wins when a unit has several enabled. */
public enum TextureTarget {
  CUBE(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, Shape.CUBE, 2),
  VOLUME(GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D, Shape.VOLUME, 3),
  RECTANGLE(GL_TEXTURE_RECTANGLE_ARB, GL_TEXTURE_BINDING_RECTANGLE_ARB, Shape.RECTANGLE, 2),
  PLANE(GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D, Shape.PLANE, 2),
  LINE(GL_TEXTURE_1D, GL_TEXTURE_BINDING_1D, Shape.LINE, 1);

  static final int COUNT = 5;

  static final Choices<TextureTarget> ALL =
      Choices.of(
          values(),
          CUBE.constant,
          VOLUME.constant,
          RECTANGLE.constant,
          PLANE.constant,
          LINE.constant);

  private static final int MAX_VOLUME_SIZE = 512;

  private final int constant;
  private final int binding;
  private final Shape shape;
  private final int dimensions;

  TextureTarget(int constant, int binding, Shape shape, int dimensions) {
    this.constant = constant;
    this.binding = binding;
    this.shape = shape;
    this.dimensions = dimensions;
  }

  static TextureTarget of(Shape shape) {
    return switch (shape) {
      case LINE -> LINE;
      case PLANE -> PLANE;
      case RECTANGLE -> RECTANGLE;
      case VOLUME -> VOLUME;
      case CUBE -> CUBE;
    };
  }

  public int constant() {
    return constant;
  }

  /** The greatest size of level 0 along any axis, without the border. */
  public int maxSize() {
    return this == VOLUME ? MAX_VOLUME_SIZE : Device.MAX_SIZE;
  }

  /** Checks the {@code level} argument of a call. */
  public void checkLevel(int level) {
    Checks.inRange("level", level, 0, levels() - 1);
  }

  /** The name of the query for the bound texture. */
  int binding() {
    return binding;
  }

  Shape shape() {
    return shape;
  }

  /** Of one image. */
  int dimensions() {
    return dimensions;
  }

  int faces() {
    return this == CUBE ? 6 : 1;
  }

  int levels() {
    return this == RECTANGLE ? 1 : Integer.numberOfTrailingZeros(maxSize()) + 1;
  }
}
