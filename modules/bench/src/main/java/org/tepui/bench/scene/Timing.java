package org.tepui.bench.scene;

import java.util.Optional;

/**
 * What one process measured. A process that draws a single frame leaves the later values zero.
 *
 * @param firstMillis the first frame, after the context and the scene are set up
 * @param warmingMillis the mean frame from 60% to 70% of the warm-up, first frame included
 * @param steadyMillis the mean frame after the warm-up
 * @param worstMillis the longest frame but the first
 * @param bytesPerFrame heap allocated by all threads in a steady frame
 */
public record Timing(
    String renderer,
    double firstMillis,
    double warmingMillis,
    double steadyMillis,
    double worstMillis,
    double bytesPerFrame) {
  /** The share of the warm-up after which {@link #warmingMillis} is taken. */
  public static final double WARMING_FROM = 0.6;

  private static final String TAG = "timing";

  /** One line, which {@link #parse} reads. */
  String toLine() {
    // No formatter and no concatenation: starting either would show in the process's time.
    return String.join(
        "\t",
        TAG,
        renderer,
        Double.toString(firstMillis),
        Double.toString(warmingMillis),
        Double.toString(steadyMillis),
        Double.toString(worstMillis),
        Double.toString(bytesPerFrame));
  }

  /** Reads a line of a process's output, if that is the one with its timing. */
  public static Optional<Timing> parse(String line) {
    String[] fields = line.split("\t", -1);
    if (fields.length != 7 || !fields[0].equals(TAG)) {
      return Optional.empty();
    }
    return Optional.of(
        new Timing(
            fields[1],
            Double.parseDouble(fields[2]),
            Double.parseDouble(fields[3]),
            Double.parseDouble(fields[4]),
            Double.parseDouble(fields[5]),
            Double.parseDouble(fields[6])));
  }
}
