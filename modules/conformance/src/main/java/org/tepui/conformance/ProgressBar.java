package org.tepui.conformance;

import java.io.PrintWriter;

/** Redraws one line on a terminal; elsewhere prints a line at each tenth of the way. */
final class ProgressBar {
  private static final int WIDTH = 40;

  private final PrintWriter out;
  private final boolean terminal;
  private final int total;
  private int done;
  private int notPassed;

  ProgressBar(PrintWriter out, boolean terminal, int total) {
    this.out = out;
    this.terminal = terminal;
    this.total = total;
  }

  void advance(Result result) {
    done++;
    notPassed += result.passed() ? 0 : 1;
    if (terminal || done * 10 / total > (done - 1) * 10 / total) {
      int filled = done * WIDTH / total;
      String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
      String end = terminal && done < total ? "\r" : "\n";
      out.printf("[%s] %d/%d, %d not passed%s", bar, done, total, notPassed, end).flush();
    }
  }
}
