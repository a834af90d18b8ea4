package org.tepui.conformance;

/** How one test ended, and what it printed. */
record Result(PiglitTest test, Verdict verdict, String output) {
  boolean passed() {
    return verdict == Verdict.PASS;
  }
}
