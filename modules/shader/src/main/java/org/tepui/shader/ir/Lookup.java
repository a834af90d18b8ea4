package org.tepui.shader.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One filtered read of a texture. The shape of the texture and its filters are the renderer's
 * state, not the program's.
 *
 * @param sampler position in the draw's list of textures
 * @param coordinates one to three floats, already divided by q; those missing are zero
 * @param reference what a depth texture is compared with, when its sampler compares
 * @param level how the level of detail is found
 * @param levelArguments the floats that {@code level} asks for
 */
public record Lookup(
    int sampler,
    List<Value> coordinates,
    @Nullable Value reference,
    Level level,
    List<Value> levelArguments) {

  /** The source of the level of detail. */
  public enum Level {
    /** From the coordinates' derivatives (level 0 in a vertex program), plus an optional bias. */
    IMPLICIT,
    /** Given as one argument. */
    EXPLICIT,
    /** From the arguments: each coordinate's derivative in x, then each one's in y. */
    GRADIENTS
  }

  /** A lookup with no bias and no comparison. */
  public static Lookup of(int sampler, List<Value> coordinates) {
    return new Lookup(sampler, coordinates, null, Level.IMPLICIT, List.of());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Lookup that
        && sampler == that.sampler
        && level == that.level
        && coordinates.equals(that.coordinates)
        && Objects.equals(reference, that.reference)
        && levelArguments.equals(that.levelArguments);
  }

  @Override
  public int hashCode() {
    return Value.hash(sampler, operands());
  }

  List<Value> operands() {
    List<Value> all = new ArrayList<>(coordinates);
    if (reference != null) {
      all.add(reference);
    }
    all.addAll(levelArguments);
    return all;
  }

  Lookup map(UnaryOperator<Value> f) {
    return new Lookup(
        sampler,
        Expression.mapAll(coordinates, f),
        reference == null ? null : f.apply(reference),
        level,
        Expression.mapAll(levelArguments, f));
  }
}
