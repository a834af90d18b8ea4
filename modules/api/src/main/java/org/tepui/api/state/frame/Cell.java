package org.tepui.api.state.frame;

import java.util.Arrays;

/**
 * One row of the specification's state tables. It answers its query, is saved with its group, and
 * touches the group when its value really changes.
 */
public abstract sealed class Cell implements Query, Saveable {
  final Changes group;

  private Cell(Changes group) {
    this.group = group;
  }

  /** A boolean or a capability. */
  public static final class Flag extends Cell implements Capability {
    private boolean value;

    Flag(Changes group, boolean initial) {
      super(group);
      value = initial;
    }

    @Override
    public boolean isOn() {
      return value;
    }

    @Override
    public void set(boolean on) {
      if (value != on) {
        value = on;
        group.touch();
      }
    }

    @Override
    public void get(Results out) {
      out.put(value);
    }

    @Override
    public Runnable save() {
      boolean saved = value;
      return () -> set(saved);
    }
  }

  /** One or several integers. */
  public static final class Ints extends Cell {
    private int[] values;

    Ints(Changes group, int[] initial) {
      super(group);
      values = initial;
    }

    public int get() {
      return values[0];
    }

    public int get(int index) {
      return values[index];
    }

    @Override
    public void get(Results out) {
      out.put(values);
    }

    /** Keeps the array. */
    public void set(int... newValues) {
      if (!Arrays.equals(values, newValues)) {
        values = newValues;
        group.touch();
      }
    }

    @Override
    public Runnable save() {
      int[] saved = values;
      return () -> set(saved);
    }
  }

  /** One or several floats. */
  public static final class Floats extends Cell {
    private final boolean normalized;
    private float[] values;

    Floats(Changes group, boolean normalized, float[] initial) {
      super(group);
      this.normalized = normalized;
      values = initial;
    }

    public float get() {
      return values[0];
    }

    @Override
    public void get(Results out) {
      if (normalized) {
        out.putNormalized(values);
      } else {
        out.put(values);
      }
    }

    /** The values, in an array that never changes. */
    public float[] all() {
      return values;
    }

    /** Keeps the array. */
    public void set(float... newValues) {
      if (!Arrays.equals(values, newValues)) {
        values = newValues;
        group.touch();
      }
    }

    @Override
    public Runnable save() {
      float[] saved = values;
      return () -> set(saved);
    }
  }

  /** One of some {@link Choices}. */
  public static final class Choice<T> extends Cell {
    private final Choices<T> choices;
    private T value;

    Choice(Changes group, Choices<T> choices, T initial) {
      super(group);
      this.choices = choices;
      value = initial;
    }

    public T get() {
      return value;
    }

    @Override
    public void get(Results out) {
      out.put(choices.encode(value));
    }

    public void set(T newValue) {
      if (!value.equals(newValue)) {
        value = newValue;
        group.touch();
      }
    }

    @Override
    public Runnable save() {
      T saved = value;
      return () -> set(saved);
    }
  }
}
