package org.tepui.shader.glsl.language;

/** Counts towards one of the {@link Limits}, and stops the compiler there. */
public final class Budget {
  private final int limit;
  private final String unit;
  private long spent;

  public Budget(int limit, String unit) {
    this.limit = limit;
    this.unit = unit;
  }

  public void spend(int amount) {
    spent += amount;
    if (spent > limit) {
      throw new GlslException(excess());
    }
  }

  public void spend(int amount, Position at) {
    spent += amount;
    if (spent > limit) {
      throw at.error(excess());
    }
  }

  /** For limits on depth: gives back what was spent on the way in. */
  public void refund(int amount) {
    spent -= amount;
  }

  private String excess() {
    return "the shader exceeds the limit of " + limit + " " + unit;
  }
}
