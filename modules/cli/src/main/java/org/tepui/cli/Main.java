package org.tepui.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Locale;
import org.tepui.GLException;
import org.tepui.api.spi.Settings;
import org.tepui.bench.BenchException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code java -jar tepui.jar}. */
@Command(
    name = "tepui",
    description = "OpenGL with no GPU, no display and no native code.",
    footer = {
      "",
      "To run a JOGL program on Tepui:  java -javaagent:tepui.jar -cp ... Main",
      "Settings come before -jar, as in -Dtepui.threads=4, or from TEPUI_* variables."
    },
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      InfoCommand.class,
      DemoCommand.class,
      BenchCommand.class,
      ReplayCommand.class,
      DiffCommand.class,
      InspectCommand.class,
      EnvCommand.class,
      ExecCommand.class,
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    var commandLine =
        new CommandLine(new Main())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setExecutionStrategy(Main::execute)
            .setParameterExceptionHandler(Main::explainUsage)
            .setExecutionExceptionHandler(Main::explainFailure);
    Numbers.registerWith(commandLine);
    commandLine.getCommandSpec().version("Tepui " + Installation.version());
    System.exit(commandLine.execute(args));
  }

  /** Refuses a bad setting here, once, rather than in each context and child process. */
  private static int execute(ParseResult parsed) {
    try {
      Settings.load();
    } catch (IllegalArgumentException e) {
      System.err.println("tepui: " + e.getMessage());
      return ExitCode.USAGE;
    }
    try {
      return new RunLast().execute(parsed);
    } catch (OutOfMemoryError e) {
      System.err.println("tepui: the JVM has no memory left; give it more, as with java -Xmx4g");
      ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
      return command.commandSpec().exitCodeOnExecutionException();
    }
  }

  private static int explainUsage(ParameterException mistake, String[] args) {
    CommandLine command = mistake.getCommandLine();
    if (args.length == 0) {
      command.usage(command.getErr());
      return ExitCode.USAGE;
    }
    command.getErr().println("tepui: " + describe(mistake));
    UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  /** picocli calls a misplaced setting, or a word that is none of the choices, only "unmatched". */
  private static String describe(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (word.matches("-(D|Xm).*")) {
        return "'" + word + "' is for java, and goes before -jar";
      }
      CommandSpec command = mistake.getCommandLine().getCommandSpec();
      Iterable<String> choices =
          command.positionalParameters().isEmpty()
              ? command.subcommands().keySet()
              : command.positionalParameters().get(0).completionCandidates();
      if (!unmatched.isUnknownOption() && choices != null && choices.iterator().hasNext()) {
        return "'" + word + "' is not one of " + String.join(", ", choices);
      }
    }
    return String.valueOf(mistake.getMessage());
  }

  /** Trouble that the user can mend gets one message. Anything else is a bug, and is rethrown. */
  private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (failure instanceof FileSystemException e && e.getReason() == null) {
      command.getErr().printf("tepui: cannot use %s (%s)%n", e.getFile(), reasonOf(e));
    } else if (failure instanceof IOException
        || failure instanceof GLException
        || failure instanceof BenchException) {
      command.getErr().println("tepui: " + failure.getMessage());
    } else {
      throw failure;
    }
    return command.getCommandSpec().exitCodeOnExecutionException();
  }

  /** The common file errors have no text, only a type such as {@code AccessDeniedException}. */
  private static String reasonOf(FileSystemException failure) {
    String type = failure.getClass().getSimpleName().replace("Exception", "");
    return type.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
