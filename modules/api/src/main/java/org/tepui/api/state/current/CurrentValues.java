package org.tepui.api.state.current;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Query;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;

/** The current value of each attribute (GL 2.1, section 2.7), as four floats. */
public final class CurrentValues {
  private final float[] values;
  private final Changes materialChanges = new Changes();

  private CurrentValues(float[] values) {
    this.values = values;
  }

  public CurrentValues(Registry registry, ActiveTexture activeTexture) {
    this(new float[4 * Attributes.COUNT]);
    for (int attribute = 0; attribute < Attributes.COUNT; attribute++) {
      set(attribute, 0, 0, 0, 1);
    }
    set(Attributes.NORMAL, 0, 0, 1, 1);
    set(Attributes.COLOR, 1, 1, 1, 1);
    set(Attributes.EDGE_FLAG, 1, 0, 0, 1);
    set(Attributes.COLOR_INDEX, 1, 0, 0, 1);
    registry.query(GL_CURRENT_NORMAL, new Value(Attributes.NORMAL, 3));
    registry.query(GL_CURRENT_COLOR, new Value(Attributes.COLOR, 4));
    registry.query(GL_CURRENT_SECONDARY_COLOR, new Value(Attributes.SECONDARY_COLOR, 4));
    registry.query(GL_CURRENT_FOG_COORD, new Value(Attributes.FOG_COORD, 1));
    registry.query(GL_EDGE_FLAG, new Value(Attributes.EDGE_FLAG, 1));
    registry.query(GL_CURRENT_INDEX, new Value(Attributes.COLOR_INDEX, 1));
    registry.query(
        GL_CURRENT_TEXTURE_COORDS,
        out -> out.put(get(Attributes.TEX_COORD + activeTexture.fixedUnit())));
    registry.group(GL_CURRENT_BIT).saves(this::save);
  }

  /** A copy that no one watches. */
  public CurrentValues copy() {
    return new CurrentValues(values.clone());
  }

  /** Four floats for each attribute in turn. The array is live, and only for reading. */
  public float[] all() {
    return values;
  }

  /** A copy of one attribute. */
  public float[] get(int attribute) {
    return Arrays.copyOfRange(values, 4 * attribute, 4 * attribute + 4);
  }

  public boolean is(int attribute, float x, float y, float z, float w) {
    int at = 4 * attribute;
    return values[at] == x && values[at + 1] == y && values[at + 2] == z && values[at + 3] == w;
  }

  /** Whether the first three components are zero. */
  public boolean isBlack(int attribute) {
    return is(attribute, 0, 0, 0, values[4 * attribute + 3]);
  }

  /** Whether some attributes have the same values in both. */
  public boolean matches(CurrentValues other, long attributes) {
    for (long left = attributes; left != 0; left &= left - 1) {
      int at = 4 * Long.numberOfTrailingZeros(left);
      if (!Arrays.equals(values, at, at + 4, other.values, at, at + 4)) {
        return false;
      }
    }
    return true;
  }

  public void set(int attribute, float x, float y, float z, float w) {
    int at = 4 * attribute;
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = w;
    if (attribute >= Attributes.MATERIAL) {
      materialChanges.touch();
    }
  }

  /** Sets some attributes to the values that they have in another. */
  public void take(CurrentValues from, long attributes) {
    for (long left = attributes; left != 0; left &= left - 1) {
      int at = 4 * Long.numberOfTrailingZeros(left);
      System.arraycopy(from.values, at, values, at, 4);
    }
    if ((attributes & Attributes.MATERIALS) != 0) {
      materialChanges.touch();
    }
  }

  public Changes materialChanges() {
    return materialChanges;
  }

  private Runnable save() {
    CurrentValues saved = copy();
    return () -> take(saved, (1L << Attributes.MATERIAL) - 1);
  }

  /** Normals and colours are the attributes with more than one component here. */
  private final class Value implements Query {
    private final int attribute;
    private final int size;

    Value(int attribute, int size) {
      this.attribute = attribute;
      this.size = size;
    }

    @Override
    public void get(Results out) {
      if (size == 1) {
        out.put(values[4 * attribute]);
      } else {
        out.putNormalized(Arrays.copyOf(CurrentValues.this.get(attribute), size));
      }
    }
  }
}
