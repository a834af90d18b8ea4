package org.tepui.generator.table;

import java.util.List;

/** The lowest version of each API that has something, as ten times major plus minor. */
public record Availability(int gl, int es) {
  /** Stands for the version when no version has it. */
  public static final int NEVER = 99;

  /** Of something that any of these features provides. */
  public static Availability of(List<Feature> features) {
    return features.stream()
        .map(Feature::availability)
        .reduce(new Availability(NEVER, NEVER), Availability::or);
  }

  public Availability or(Availability other) {
    return new Availability(Math.min(gl, other.gl), Math.min(es, other.es));
  }
}
