package org.tepui.system.driver;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tepui.system.Run;

/** Runs native programs in one folder, with the variables that choose their driver. */
public record Programs(Path folder, Map<String, String> variables) {
  /** Shared by all tests, as unpacking the driver takes seconds. */
  public static final Map<String, String> CACHE =
      Map.of("XDG_CACHE_HOME", Run.ROOT.resolve("modules/system-tests/target/cache").toString());

  /** With what a shell has after {@code eval "$(java -jar tepui.jar env)"}. */
  public static Programs onTepui(Path folder) throws IOException, InterruptedException {
    String script = "eval \"$(\"$0\" -jar \"$1\" env)\" && env";
    Run shell = Run.of(folder, CACHE, List.of("sh", "-c", script, Run.JAVA, Run.JAR.toString()));
    return new Programs(
        folder,
        shell
            .succeeded()
            .out()
            .lines()
            .filter(line -> line.matches("(TEPUI_|__EGL_|__GLX_|LD_LIBRARY_PATH).*"))
            .map(line -> line.split("=", 2))
            .collect(toMap(parts -> parts[0], parts -> parts[1])));
  }

  public static Programs onLlvmpipe(Path folder) {
    return new Programs(folder, Map.of("LIBGL_ALWAYS_SOFTWARE", "1", "GALLIUM_DRIVER", "llvmpipe"));
  }

  public Programs with(String name, String value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(name, value);
    return new Programs(folder, more);
  }

  public Run run(String... command) throws IOException, InterruptedException {
    return Run.of(folder, variables, List.of(command));
  }

  /** Runs a command on a fresh X server, which itself runs without the variables. */
  public Run runInXvfb(String... command) throws IOException, InterruptedException {
    var words =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 800x600x24 -noreset", "env"));
    variables.forEach((name, value) -> words.add(name + "=" + value));
    words.addAll(List.of(command));
    return Run.of(folder, Map.of(), words);
  }

  /** Builds a C program of the project, named after its file. */
  void compile(String source, String... libraries) throws IOException, InterruptedException {
    Path file = Run.ROOT.resolve(source);
    String program = file.getFileName().toString().replace(".c", "");
    var command =
        new ArrayList<>(List.of("gcc", "-Wall", "-Werror", file.toString(), "-o", program));
    command.addAll(List.of(libraries));
    Run.of(folder, variables, command).succeeded();
  }
}
