package org.tepui.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.tepui.GL;

/** Runs a user's test class, which is a static class here, with folders of its own. */
abstract class Kit {
  static final Map<String, String> ACCEPT = Map.of("tepui.accept", "true");
  static final Map<String, String> PARALLEL =
      Map.of(
          "junit.jupiter.execution.parallel.enabled", "true",
          "junit.jupiter.execution.parallel.mode.default", "concurrent",
          "junit.jupiter.execution.parallel.config.strategy", "fixed",
          "junit.jupiter.execution.parallel.config.fixed.parallelism", "4");

  @TempDir Path folder;

  /** Checks that some test ran, and returns what the failures threw. */
  @SafeVarargs
  final List<Throwable> run(Class<?> tests, Map<String, String>... settings) {
    Map<String, String> parameters = new HashMap<>();
    parameters.put("tepui.screenshots", folder.resolve("stored").toString());
    parameters.put("tepui.out", folder.resolve("out").toString());
    for (Map<String, String> more : settings) {
      parameters.putAll(more);
    }
    EngineExecutionResults results =
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(tests))
            .configurationParameters(parameters)
            .execute();
    List<Throwable> thrown =
        results.allEvents().finished().stream()
            .flatMap(
                event ->
                    event.getRequiredPayload(TestExecutionResult.class).getThrowable().stream())
            .toList();
    assertThat(results.testEvents().started().count() + thrown.size()).isPositive();
    return thrown;
  }

  @SafeVarargs
  final Throwable failure(Class<?> tests, Map<String, String>... settings) {
    List<Throwable> thrown = run(tests, settings);
    assertThat(thrown).hasSize(1);
    return thrown.get(0);
  }

  /** A file that belongs to a test class, under {@code stored} or {@code out}. */
  Path file(String root, Class<?> tests, String name) {
    return folder.resolve(root).resolve(tests.getCanonicalName()).resolve(name);
  }

  /** All files, with the name of their test class left out. */
  List<String> files(Class<?> tests) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .map(name -> name.replace("/" + tests.getCanonicalName(), ""))
          .sorted()
          .toList();
    }
  }

  static void clear(GL gl, int red) {
    gl.glClearColor(red / 255f, 0, 0, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
  }

  static int integer(GL gl, int name) {
    int[] value = new int[1];
    gl.glGetIntegerv(name, value);
    return value[0];
  }
}
