package org.tepui.shader.glsl.language;

import org.tepui.shader.ir.Meter;

/** Counts towards a {@link Ceiling}, and stops the compiler there. */
public final class Budget implements Meter {
  private final Ceiling ceiling;
  private long spent;

  public Budget(Ceiling ceiling) {
    this.ceiling = ceiling;
  }

  public void spend(int amount) {
    spent += amount;
    ceiling.check(spent);
  }

  public void spend(int amount, Position at) {
    spent += amount;
    ceiling.check(spent, at);
  }

  @Override
  public void tick() {
    spend(1);
  }

  /** For limits on depth: gives back what was spent on the way in. */
  public void refund(int amount) {
    spent -= amount;
  }
}
