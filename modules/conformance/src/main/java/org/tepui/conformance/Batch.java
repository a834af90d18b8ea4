package org.tepui.conformance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Tests that share a process. Starting one costs more than most tests do, and {@code shader_runner}
 * takes many files at once, reporting each as a subtest under the file's name.
 */
record Batch(List<PiglitTest> tests) {
  private static final String RUNNER = "bin/shader_runner";
  private static final String SUFFIX = ".shader_test";
  private static final List<String> FLAGS = List.of("-auto", "-fbo");

  /** Groups the tests that can be grouped, at most {@code size} to a batch. */
  static List<Batch> of(List<PiglitTest> tests, int size) {
    List<Batch> batches = new ArrayList<>();
    List<PiglitTest> open = new ArrayList<>();
    for (PiglitTest test : tests) {
      if (!isShaderTest(test)) {
        batches.add(new Batch(List.of(test)));
        continue;
      }
      if (open.size() == size || open.stream().anyMatch(t -> subtest(t).equals(subtest(test)))) {
        batches.add(new Batch(List.copyOf(open)));
        open.clear();
      }
      open.add(test);
    }
    if (!open.isEmpty()) {
      batches.add(new Batch(open));
    }
    return batches;
  }

  List<String> command() {
    List<String> words = new ArrayList<>(List.of(RUNNER));
    tests.forEach(test -> words.add(test.command().get(1)));
    words.addAll(FLAGS);
    words.add("-report-subtests");
    return words;
  }

  /** Whether the output of a batch says that this test of it passed. */
  static boolean passed(PiglitTest test, String output) {
    return isShaderTest(test)
        && output.contains("PIGLIT: {\"subtest\": {\"" + subtest(test) + "\" : \"pass\"}}");
  }

  private static boolean isShaderTest(PiglitTest test) {
    List<String> words = test.command();
    return words.size() == 4
        && words.get(0).equals(RUNNER)
        && words.get(1).endsWith(SUFFIX)
        && words.subList(2, 4).equals(FLAGS);
  }

  private static String subtest(PiglitTest test) {
    String file = Path.of(test.command().get(1)).getFileName().toString();
    return file.substring(0, file.length() - SUFFIX.length());
  }
}
