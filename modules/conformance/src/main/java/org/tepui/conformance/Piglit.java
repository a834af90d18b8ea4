package org.tepui.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An installation of piglit, run on Tepui with no display. */
final class Piglit {
  private static final Duration SETUP_LIMIT = Duration.ofMinutes(2);

  private final Path folder;
  private final Map<String, String> environment;
  private final Duration limit;

  Piglit(Path folder, Map<String, String> environment, Duration limit) {
    this.folder = folder.toAbsolutePath();
    this.environment = new HashMap<>(environment);
    this.environment.remove("DISPLAY");
    this.environment.put("PIGLIT_PLATFORM", "surfaceless_egl");
    this.environment.put("PIGLIT_NO_WINDOW", "1");
    this.environment.put("PIGLIT_SOURCE_DIR", this.folder.toString());
    this.limit = limit;
  }

  /** The environment in which the jar's {@code exec} command runs a program. */
  static Map<String, String> environmentOf(Path jar) throws IOException, InterruptedException {
    if (!Files.isRegularFile(jar)) {
      throw new SetupException(jar + " is missing; build it with mvn package, or pass --jar");
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String script = "printf '\\0'; exec env -0"; // The first NUL ends the launcher's own messages.
    var command =
        new ProcessBuilder(java, "-jar", jar.toString(), "exec", "--", "sh", "-c", script);
    Execution execution = Execution.of(command, SETUP_LIMIT);
    if (execution.status() != 0) {
      throw new SetupException(jar + " cannot run native programs: " + execution.output().strip());
    }
    Map<String, String> variables = new HashMap<>();
    Arrays.stream(execution.output().split("\0", -1))
        .skip(1)
        .map(variable -> variable.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> variables.put(parts[0], parts[1]));
    return variables;
  }

  /** The line that names the renderer, which must be Tepui's: libglvnd can fall back in silence. */
  String checkRenderer() throws IOException, InterruptedException {
    if (!Files.isExecutable(folder.resolve("bin/glinfo"))) {
      throw new SetupException("piglit is not in " + folder + "; install it, or pass --piglit");
    }
    String output = execute(List.of("bin/glinfo", "-auto"), SETUP_LIMIT).output();
    return output
        .lines()
        .filter(line -> line.startsWith("GL_RENDERER") && line.contains("Tepui"))
        .findFirst()
        .orElseThrow(() -> new SetupException("piglit does not reach Tepui:\n" + output.strip()));
  }

  Result run(PiglitTest test) throws IOException, InterruptedException {
    Execution execution = execute(test.command(), limit);
    return new Result(test, Verdict.of(execution), execution.output());
  }

  /**
   * Runs the batch in one process, and then each test that did not pass there in one of its own.
   */
  List<Result> run(Batch batch) throws IOException, InterruptedException {
    String output = batch.tests().size() > 1 ? execute(batch.command(), limit).output() : "";
    List<Result> results = new ArrayList<>();
    for (PiglitTest test : batch.tests()) {
      results.add(Batch.passed(test, output) ? new Result(test, Verdict.PASS, "") : run(test));
    }
    return results;
  }

  private Execution execute(List<String> command, Duration timeLimit)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(command);
    words.set(0, folder.resolve(command.get(0)).toString());
    var builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    if (!Files.isExecutable(Path.of(words.get(0)))) {
      return new Execution("This piglit has no " + command.get(0), 127, false);
    }
    return Execution.of(builder, timeLimit);
  }
}
