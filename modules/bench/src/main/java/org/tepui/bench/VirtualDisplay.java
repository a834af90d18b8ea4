package org.tepui.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Map;

/** An Xvfb server, as JOGL reaches Mesa only through X. It ends with this JVM at the latest. */
final class VirtualDisplay implements AutoCloseable {
  private static final String ADVICE =
      "the peer needs an X display, DISPLAY is not set, and Xvfb did not start. Install it (Debian:"
          + " xvfb), or time Tepui alone with --peer=none.";

  private final Process server;
  private final String number;

  VirtualDisplay() throws BenchException {
    // With -displayfd the server picks a free number, and prints it when it is ready. Without
    // -noreset it would restart between clients, and the next one would pay for that.
    var command =
        new ProcessBuilder(
            "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "64x64x24");
    try {
      server = command.redirectError(Redirect.DISCARD).start();
      Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
      String line = server.inputReader(US_ASCII).readLine();
      if (line == null) {
        throw new BenchException(ADVICE);
      }
      number = line;
    } catch (IOException e) {
      throw new BenchException(ADVICE, e);
    }
  }

  Map<String, String> environment() {
    return Map.of("DISPLAY", ":" + number);
  }

  @Override
  public void close() {
    server.destroy();
  }
}
