package org.tepui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** How a child process ended. It starts with no display and none of Tepui's variables. */
public record Run(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("project.root"));
  public static final Path JAR = ROOT.resolve("target/tepui.jar");
  public static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java") + "";

  /** Runs {@code java -jar tepui.jar} in a folder. */
  public static Run tepui(Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(JAVA, "-jar", JAR.toString()));
    command.addAll(List.of(arguments));
    return of(folder, environment, command);
  }

  /** Runs a command in a folder, and fails the test if that takes over five minutes. */
  public static Run of(Path folder, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(n -> n.equals("DISPLAY") || n.startsWith("TEPUI_"));
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Checks for status 0. */
  public Run succeeded() {
    assertThat(status).as(out + err).isZero();
    return this;
  }
}
