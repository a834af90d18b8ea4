package org.tepui.api.state.raster;

import static org.tepui.GL.*;

import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Values;

/** Points and point sprites. */
public final class Points {
  private static final float MIN_SIZE = 1;
  private static final float MAX_SIZE = Rasterizer.Points.DEFAULT.maxSize();

  /** Sizes are not rounded to steps, but GL has no way to say so. */
  static final float GRANULARITY = 0.125f;

  private static final Choices<Integer> PARAMETERS =
      Choices.of(
          GL_POINT_SIZE_MIN,
          GL_POINT_SIZE_MAX,
          GL_POINT_FADE_THRESHOLD_SIZE,
          GL_POINT_DISTANCE_ATTENUATION,
          GL_POINT_SPRITE_COORD_ORIGIN);
  private static final Choices<Integer> ORIGINS = Choices.of(GL_LOWER_LEFT, GL_UPPER_LEFT);

  private final Profile profile;
  private final Group group;
  private final Cell.Floats size;
  private final Cell.Floats minSize;
  private final Cell.Floats maxSize;
  private final Cell.Floats fadeThreshold;
  private final Cell.Floats attenuation;
  private final Cell.Flag smooth;
  private final Cell.Flag sprite;
  private final Cell.Ints origin;
  private final Cell.Flag programSize;

  public Points(Frame frame) {
    profile = frame.profile();
    Registry registry = frame.registry();
    group = registry.group(GL_POINT_BIT);
    size = group.floats(GL_POINT_SIZE, 1);
    minSize = group.floats(GL_POINT_SIZE_MIN, 0);
    maxSize = group.floats(GL_POINT_SIZE_MAX, MAX_SIZE);
    fadeThreshold = group.floats(GL_POINT_FADE_THRESHOLD_SIZE, 1);
    attenuation = group.floats(GL_POINT_DISTANCE_ATTENUATION, 1, 0, 0);
    smooth = group.capability(GL_POINT_SMOOTH, false);
    origin = group.ints(GL_POINT_SPRITE_COORD_ORIGIN, GL_UPPER_LEFT);
    // In ES every point is a sprite of the shader's size, and neither switch can be reached.
    sprite = group.capability(GL_POINT_SPRITE, profile.es());
    Group program = registry.group(GL_ENABLE_BIT);
    programSize = program.capability(GL_VERTEX_PROGRAM_POINT_SIZE, profile.es());
    program.listen(group::touch);
    registry.constant(GL_ALIASED_POINT_SIZE_RANGE, MIN_SIZE, MAX_SIZE);
    registry.constant(GL_SMOOTH_POINT_SIZE_RANGE, MIN_SIZE, MAX_SIZE);
    registry.constant(GL_SMOOTH_POINT_SIZE_GRANULARITY, GRANULARITY);
  }

  public void glPointSize(float size) {
    Checks.positive("size", size);
    this.size.set(size);
  }

  public void glPointParameter(int pname, Values params) {
    switch (PARAMETERS.decode(profile, "pname", pname)) {
      case GL_POINT_SIZE_MIN -> minSize.set(notNegative(params));
      case GL_POINT_SIZE_MAX -> maxSize.set(notNegative(params));
      case GL_POINT_FADE_THRESHOLD_SIZE -> fadeThreshold.set(notNegative(params));
      case GL_POINT_DISTANCE_ATTENUATION -> attenuation.set(params.numbers(3));
      default -> origin.set(ORIGINS.decode(profile, "param", params.integer()));
    }
  }

  public float size() {
    return size.get();
  }

  public float minSize() {
    return minSize.get();
  }

  public float maxSize() {
    return maxSize.get();
  }

  public float fadeThreshold() {
    return fadeThreshold.get();
  }

  /** The constant, linear and quadratic coefficients. */
  public float[] attenuation() {
    return attenuation.all();
  }

  public boolean isAttenuated() {
    float[] k = attenuation();
    return k[0] != 1 || k[1] != 0 || k[2] != 0;
  }

  public Changes changes() {
    return group;
  }

  /** A shader's size is clamped only to what the renderer can draw. */
  public Rasterizer.Points state(boolean vertexShader, int replacedCoords) {
    boolean shaderSize = vertexShader && programSize.isOn();
    return new Rasterizer.Points(
        size(),
        vertexShader ? shaderSize : isAttenuated(),
        shaderSize ? MIN_SIZE : drawable(minSize()),
        shaderSize ? MAX_SIZE : drawable(maxSize()),
        smooth.isOn() && !sprite.isOn(),
        sprite.isOn(),
        sprite.isOn() ? replacedCoords : 0,
        origin.get() == GL_UPPER_LEFT);
  }

  private static float drawable(float size) {
    return Math.max(MIN_SIZE, Math.min(size, MAX_SIZE));
  }

  private static float notNegative(Values params) {
    Checks.inRange("param", params.number(), 0, Float.POSITIVE_INFINITY);
    return params.number();
  }
}
