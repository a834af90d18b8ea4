package org.tepui.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.tepui.driver.setup.InstalledDriver;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** {@code tepui env}: prints what {@code exec} would set, for a shell to evaluate. */
@Command(name = "env", header = "Print the export lines that put a shell's programs on Tepui.")
final class EnvCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    InstalledDriver.ensure()
        .variables(System.getenv())
        .forEach((name, value) -> System.out.println("export " + name + "=" + quoted(value)));
    return ExitCode.OK;
  }

  /** Plain values stay bare, so that an unquoted {@code $(...)} works as well as {@code eval}. */
  private static String quoted(String value) {
    return value.matches("[\\w./:+@-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
  }
}
