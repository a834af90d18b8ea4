package org.tepui.api.state.frame;

import static org.tepui.GL.*;

/**
 * Declares cells that belong to one attribute group and change together. A topic may have several
 * groups with the same bit, to tell kinds of change apart.
 */
public final class Group extends Changes {
  /** In place of a name, for a cell that is not queried by a name of its own. */
  public static final int UNNAMED = 0;

  private final Registry registry;
  private final AttributeStack stack;
  private final int bit;

  Group(Registry registry, AttributeStack stack, int bit) {
    this.registry = registry;
    this.stack = stack;
    this.bit = bit;
  }

  /** A flag for {@code glEnable}. If the group is saved at all, GL_ENABLE_BIT saves it too. */
  public Cell.Flag capability(int cap, boolean initial) {
    Cell.Flag flag = add(UNNAMED, new Cell.Flag(this, initial), bit == 0 ? 0 : bit | GL_ENABLE_BIT);
    if (cap != UNNAMED) {
      registry.capability(cap, flag);
    }
    return flag;
  }

  public Cell.Flag flag(int pname, boolean initial) {
    return add(pname, new Cell.Flag(this, initial), bit);
  }

  public Cell.Ints ints(int pname, int... initial) {
    return add(pname, new Cell.Ints(this, initial), bit);
  }

  public Cell.Floats floats(int pname, float... initial) {
    return add(pname, new Cell.Floats(this, false, initial), bit);
  }

  /** A colour, a normal or a depth; see {@link Results#putNormalized}. */
  public Cell.Floats normalized(int pname, float... initial) {
    return add(pname, new Cell.Floats(this, true, initial), bit);
  }

  public <T> Cell.Choice<T> choice(int pname, Choices<T> choices, T initial) {
    return add(pname, new Cell.Choice<>(this, choices, initial), bit);
  }

  /** Adds state that is not held in cells. It is restored in the order of adding. */
  public void saves(Saveable state) {
    stack.add(bit, state);
  }

  private <C extends Cell> C add(int pname, C cell, int bits) {
    if (pname != UNNAMED) {
      registry.query(pname, cell);
    }
    stack.add(bits, cell);
    return cell;
  }
}
