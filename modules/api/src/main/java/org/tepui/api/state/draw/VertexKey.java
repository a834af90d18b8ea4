package org.tepui.api.state.draw;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.MaterialProperty;
import org.tepui.api.state.lighting.Light;
import org.tepui.api.state.lighting.Lighting;
import org.tepui.api.state.lighting.Materials;
import org.tepui.api.state.transform.TexGen;
import org.tepui.shader.glsl.language.Limits;

/**
 * All that selects the code of the fixed-function vertex stage. State that cannot reach the
 * fragment stage is left out, so that it causes no new program.
 */
final class VertexKey {
  /** The options of the stage as a whole. */
  enum Option {
    LIGHTING,
    TWO_SIDED,
    LOCAL_VIEWER,
    SEPARATE_SPECULAR,
    NORMALIZE,
    CLIPPED,
    ATTENUATED_POINTS,
    FOG_FROM_ATTRIBUTE
  }

  /** The options of each light. */
  enum LightOption {
    ENABLED,
    POSITIONAL,
    ATTENUATED,
    SPOT,
    SPECULAR
  }

  // The places in the words.
  private static final int OPTIONS = 0;
  private static final int VARYINGS = 1;
  private static final int TRACKED = 2;
  private static final int PER_VERTEX = 3;
  private static final int LIGHTS = 4;
  private static final int UNITS = LIGHTS + Limits.LIGHTS;

  /** A unit's word has this many bits for each coordinate's mode, then a bit for its matrix. */
  private static final int MODE_BITS = 3;

  private static final int MATRIX = 1 << (4 * MODE_BITS);

  private final long[] words = new long[UNITS + Limits.TEXTURE_COORDS];

  /**
   * The key of the present state.
   *
   * @param varyings what the fragment stage reads, as in {@link Ports}
   * @param perVertex the material's attributes that each vertex has
   */
  VertexKey(VertexState state, int varyings, long perVertex, boolean fogFromAttribute) {
    words[VARYINGS] = varyings;
    set(OPTIONS, Option.NORMALIZE, state.transforms().normalizes());
    set(OPTIONS, Option.CLIPPED, state.clipPlanes().anyEnabled());
    set(OPTIONS, Option.ATTENUATED_POINTS, state.points().isAttenuated());
    set(OPTIONS, Option.FOG_FROM_ATTRIBUTE, reads(Ports.FOG_COORD) && fogFromAttribute);
    if (reads(Ports.COLORS) && state.lighting().isEnabled()) {
      words[TRACKED] = state.materials().tracked();
      words[PER_VERTEX] = perVertex;
      describeLighting(state.lighting(), state.materials());
    }
    for (int unit = 0; unit < Limits.TEXTURE_COORDS; unit++) {
      if (reads(1 << unit)) {
        describeUnit(state, unit);
      }
    }
  }

  boolean has(Option option) {
    return (words[OPTIONS] >> option.ordinal() & 1) != 0;
  }

  boolean has(int light, LightOption option) {
    return (words[LIGHTS + light] >> option.ordinal() & 1) != 0;
  }

  boolean reads(int varying) {
    return (words[VARYINGS] & varying) != 0;
  }

  boolean tracksColor(int attribute) {
    return Attributes.contains(words[TRACKED], attribute);
  }

  boolean isPerVertex(int attribute) {
    return Attributes.contains(words[PER_VERTEX], attribute);
  }

  TexGen.@Nullable Mode generation(int unit, int coordinate) {
    int mode = (int) words[UNITS + unit] >> (MODE_BITS * coordinate) & ((1 << MODE_BITS) - 1);
    return mode == 0 ? null : TexGen.Mode.values()[mode - 1];
  }

  boolean hasMatrix(int unit) {
    return (words[UNITS + unit] & MATRIX) != 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof VertexKey key && Arrays.equals(words, key.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  private void describeLighting(Lighting lighting, Materials materials) {
    set(OPTIONS, Option.LIGHTING, true);
    set(OPTIONS, Option.TWO_SIDED, lighting.isTwoSided(false));
    set(OPTIONS, Option.LOCAL_VIEWER, lighting.hasLocalViewer());
    set(OPTIONS, Option.SEPARATE_SPECULAR, lighting.addsSpecular());
    boolean shiny =
        materials.mayShine() || (words[PER_VERTEX] & MaterialProperty.SPECULAR.attributes()) != 0;
    for (int i = 0; i < Limits.LIGHTS; i++) {
      Light light = lighting.light(i);
      if (light.isEnabled()) {
        set(LIGHTS + i, LightOption.ENABLED, true);
        set(LIGHTS + i, LightOption.POSITIONAL, light.isPositional());
        set(LIGHTS + i, LightOption.ATTENUATED, light.isAttenuated());
        set(LIGHTS + i, LightOption.SPOT, light.isSpot());
        set(LIGHTS + i, LightOption.SPECULAR, shiny && !isBlack(light.get(GL_SPECULAR)));
      }
    }
  }

  private void describeUnit(VertexState state, int unit) {
    for (int coordinate = 0; coordinate < 4; coordinate++) {
      TexGen.Mode mode = state.texGen().mode(unit, coordinate);
      words[UNITS + unit] |= mode == null ? 0 : (mode.ordinal() + 1L) << (MODE_BITS * coordinate);
    }
    words[UNITS + unit] |= state.transforms().texture(unit).isIdentity() ? 0 : MATRIX;
  }

  private void set(int word, Enum<?> bit, boolean on) {
    words[word] |= on ? 1L << bit.ordinal() : 0;
  }

  private static boolean isBlack(float[] color) {
    return color[0] == 0 && color[1] == 0 && color[2] == 0;
  }
}
