package org.tepui.system.release;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.tepui.system.Run;

/** Git, and the Maven and JDK of this build. If git or Maven fails, so does the test. */
final class Tools {
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "JAVA_HOME",
          System.getProperty("java.home"),
          "MAVEN_OPTS",
          "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

  private Tools() {}

  /** Returns what it printed. */
  static String git(Path folder, String... arguments) throws IOException, InterruptedException {
    return run(folder, List.of("git"), arguments).strip();
  }

  static void maven(Path project, Path repository, List<String> options, String... goals)
      throws IOException, InterruptedException {
    String script = File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd";
    String maven = Path.of(System.getProperty("maven.home"), script).toString();
    var start = Stream.of(maven, "-B", "-ntp", "-Dmaven.repo.local=" + repository);
    run(project, Stream.concat(start, options.stream()).toList(), goals);
  }

  /** Returns the compiler's messages, by their keys. */
  static String javac(String... arguments) {
    var messages = new StringWriter();
    var out = new PrintWriter(messages, true);
    var all = Stream.concat(Stream.of("-XDrawDiagnostics"), Stream.of(arguments));
    ToolProvider.findFirst("javac").orElseThrow().run(out, out, all.toArray(String[]::new));
    return messages.toString();
  }

  /** The local repository of this build. */
  static Path usersRepository() {
    return Path.of(System.getProperty("maven.repository"));
  }

  /** Clones what is committed into a new folder below the given one. */
  static Path cloneInto(Path folder) throws IOException, InterruptedException {
    git(folder, "clone", "--quiet", Run.ROOT.toUri().toString(), "tepui");
    return folder.resolve("tepui");
  }

  private static String run(Path folder, List<String> start, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = Stream.concat(start.stream(), Stream.of(arguments)).toList();
    return Run.of(folder, ENVIRONMENT, command).succeeded().out();
  }
}
