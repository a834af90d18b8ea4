package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An X server of the test's own, and the tools that act on it as a user would. */
final class Xvfb implements AutoCloseable {
  private static final Pattern NUMBER = Pattern.compile("(?m)^(\\d+)\\n");

  private final Path folder;
  private final Child server;
  private final String name;

  Xvfb(Path folder) throws IOException, InterruptedException {
    this(folder, "-noreset");
  }

  /** With the option that says what it does when its last client leaves. */
  Xvfb(Path folder, String whenAlone) throws IOException, InterruptedException {
    this.folder = folder;
    String command = "Xvfb -displayfd 1 -nolisten tcp -screen 0 1024x768x24 " + whenAlone;
    server = new Child(List.of(command.split(" ", -1)), Map.of(), folder);
    server.eventually(() -> assertThat(server.output()).containsPattern(NUMBER));
    Matcher number = NUMBER.matcher(server.output());
    assertThat(number.find()).isTrue();
    name = ":" + number.group(1);
  }

  String name() {
    return name;
  }

  /** Runs xdotool with arguments that have no spaces in them. */
  String xdotool(String arguments) throws IOException, InterruptedException {
    return run(("xdotool " + arguments).split(" ", -1));
  }

  /** Waits for a program to show a window with this title, and returns the window's id. */
  String awaitWindow(Child program, String title) throws IOException, InterruptedException {
    String[] found = new String[1];
    program.eventually(
        () -> found[0] = xdotool("search --onlyvisible --name ^%s$".formatted(title)));
    return found[0].lines().findFirst().orElseThrow();
  }

  /** What is on the screen where a window is. */
  BufferedImage photograph(String window) throws IOException, InterruptedException {
    run("import", "-screen", "-window", window, "png24:photograph.png");
    return Pictures.read(folder, "photograph");
  }

  void askToClose(String window) throws IOException, InterruptedException {
    Path source = Launch.ROOT.resolve("modules/jogl-tests/src/test/c/ask-to-close.c");
    Path program = folder.resolve("ask-to-close");
    run("gcc", "-o", program.toString(), source.toString(), "-lX11");
    run(program.toString(), window);
  }

  @Override
  public void close() {
    server.close();
  }

  private String run(String... command) throws IOException, InterruptedException {
    try (var tool = new Child(List.of(command), Map.of("DISPLAY", name), folder)) {
      return tool.awaitExit(0);
    }
  }
}
