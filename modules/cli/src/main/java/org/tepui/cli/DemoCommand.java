package org.tepui.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tepui demo}. */
@Command(
    name = "demo",
    header = "Render the examples to PNG files.",
    description = {
      "Prints the path of each picture. With -Dtepui.backend=compare before -jar, the examples are"
          + " also drawn by the system's GL, and set side by side."
    })
final class DemoCommand implements Callable<Integer> {
  @Parameters(paramLabel = "EXAMPLE", description = "${COMPLETION-CANDIDATES}. Default: all.")
  List<Example> examples = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where the pictures go. Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("tepui-demo");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(out.toAbsolutePath().normalize());
    List<String> command = ChildJvm.java();
    command.addAll(List.of(ChildJvm.agentFlag(), "-Djava.awt.headless=true"));
    command.addAll(List.of(Example.class.getName(), folder.toString()));
    for (Example example : examples.isEmpty() ? List.of(Example.values()) : examples) {
      command.add(example.name());
    }
    int status = new ProcessBuilder(command).inheritIO().start().waitFor();
    return status == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }
}
