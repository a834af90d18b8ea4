package org.tepui.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.tepui.driver.setup.InstalledDriver;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code tepui exec}: runs a native program on the native driver, and ends with its status. */
@Command(
    name = "exec",
    header = "Run a native program on Tepui (Linux).",
    modelTransformer = ExecCommand.LeaveTheProgramsOptions.class)
final class ExecCommand implements Callable<Integer> {
  /** What a shell gives for a program that it cannot find. */
  private static final int NOT_FOUND = 127;

  /** And for a file that is there, but cannot be run. */
  private static final int NOT_RUNNABLE = 126;

  @Parameters(
      arity = "1..*",
      paramLabel = "PROGRAM",
      description = "The program and its arguments.")
  private List<String> command = List.of();

  @Override
  public Integer call() throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).inheritIO();
    builder.environment().putAll(InstalledDriver.ensure().variables(System.getenv()));
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("tepui.")) {
        String variable = name.toUpperCase(Locale.ROOT).replace('.', '_');
        builder.environment().put(variable, System.getProperty(name));
      }
    }
    Process program;
    try {
      program = builder.start();
    } catch (IOException e) {
      System.err.println("tepui: " + e.getMessage());
      String name = command.get(0);
      return name.contains("/") && new File(name).exists() ? NOT_RUNNABLE : NOT_FOUND;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(program::destroy));
    return program.waitFor();
  }

  /** Makes the {@code --} before the program optional. */
  static final class LeaveTheProgramsOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().stopAtPositional(true);
      return command;
    }
  }
}
