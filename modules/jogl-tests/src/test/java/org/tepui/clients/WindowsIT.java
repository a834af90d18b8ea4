package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.clients.Pictures.assertClose;
import static org.tepui.clients.Pictures.assertSolids;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.clients.programs.Offscreen;
import org.tepui.clients.programs.Resizer;
import org.tepui.clients.programs.Windowed;

/** Real windows under Xvfb: photographed, typed into, clicked, resized and closed. */
class WindowsIT extends OnXvfb {
  private static BufferedImage onLlvmpipe;

  @ParameterizedTest
  @ValueSource(strings = {"canvas", "panel", "newt", "embedded"})
  void aWindowShowsItsFramesAndFollowsTheUser(String kind) throws Exception {
    BufferedImage expected = onLlvmpipe();
    try (Child program = Launch.withAgent(Windowed.class).on(display).start(folder, kind)) {
      String window = display.awaitWindow(program, kind);
      program.eventually(() -> assertClose(kind, display.photograph(window), expected));

      display.xdotool("mousemove --window %s 100 50 click 1".formatted(window));
      program.awaitOutput(kind.matches("canvas|panel") ? "clicked 100 50" : "clicked 1 at 100 50");

      display.xdotool("windowsize %s 500 300".formatted(window));
      program.awaitOutput("drew 500x300");
      program.eventually(() -> assertSolids(display.photograph(window)));

      display.askToClose(window);
      assertThat(program.awaitExit(0)).doesNotContain("Exception");
    }
  }

  @Test
  void newtHearsTheSameInputAsOnItsNativeDriver() throws Exception {
    List<String> stock = eventsOf(Launch.stock(Windowed.class), reference());
    assertThat(stock).contains("wheel 1.0", "dragged 1 to 120 90", "disposed", "destroyed");
    assertThat(eventsOf(Launch.withAgent(Windowed.class), folder)).isEqualTo(stock);
  }

  @Test
  void aNewtWindowGoesFullScreenAndBack() throws Exception {
    try (Child program = Launch.withAgent(Windowed.class).on(display).start(folder, "newt")) {
      focus(program, display.awaitWindow(program, "newt"));
      display.xdotool("key f");
      program.awaitOutput("drew 1024x768");
      program.eventually(() -> assertSolids(display.photograph("root")));
      focus(program, display.awaitWindow(program, "newt"));
      display.xdotool("key f");
      program.eventually(
          () -> assertThat(program.output()).containsPattern("(?s)1024x768.*drew 320x240"));
    }
  }

  @Test
  void aNewtWindowNeverReturnsToAnEarlierSize() throws Exception {
    try (Child program = Launch.withAgent(Resizer.class).on(display).start(folder)) {
      String window = display.awaitWindow(program, "resizer");
      program.eventually(
          () ->
              assertThat(display.xdotool("getwindowgeometry " + window))
                  .contains(Resizer.LAST_WIDTH + "x240"));
      display.xdotool("windowsize %s 500 240".formatted(window));
      program.awaitOutput("500");
      assertThat(program.output().lines().map(Integer::valueOf).toList()).isSorted();
    }
  }

  @Test
  void anOpenNewtWindowDoesNotKeepTheJvmAlive() throws Exception {
    assertThat(Launch.withAgent(Windowed.class).on(display).run(folder, "abandoned"))
        .contains("drew 320x240");
  }

  @Test
  void theExampleShowsSoftwareSystemAndDifferenceLive() throws Exception {
    Class<?> example = Class.forName("org.tepui.examples.CompareWindow");
    Launch launch = Launch.stock(example).jogl(List.of()).library(Launch.JAR).on(display);
    try (Child program = launch.start(folder)) {
      String window = display.awaitWindow(program, "Tepui.compare");
      BufferedImage[] first = new BufferedImage[1];
      program.eventually(
          () -> {
            first[0] = display.photograph(window);
            assertThat(Pictures.colorCount(panel(first[0], 0))).isGreaterThan(100);
            assertClose("the panels", panel(first[0], 0), panel(first[0], 1));
          });
      program.eventually(
          () ->
              assertThat(Pictures.percentApart(display.photograph(window), first[0]))
                  .isGreaterThan(1));
      display.askToClose(window);
      program.awaitExit(0);
    }
  }

  /** One of the three pictures, without the caption above it. */
  private static BufferedImage panel(BufferedImage window, int index) {
    int width = window.getWidth() / 3;
    return window.getSubimage(index * width, 40, width, window.getHeight() - 40);
  }

  private List<String> eventsOf(Launch launch, Path where) throws Exception {
    try (Child program = launch.on(display).start(where, "newt")) {
      String window = display.awaitWindow(program, "newt");
      program.awaitOutput("drew");
      assertThat(display.xdotool("getwindowgeometry %s".formatted(window))).contains("320x240");
      focus(program, window);
      display.xdotool(
          "click 4 sleep 0.1 mousedown 1 sleep 0.6 mousemove --window %s 120 90".formatted(window));
      program.awaitOutput("dragged");
      display.xdotool("mouseup 1 key a shift+b Left Return Tab Escape t");
      display.awaitWindow(program, "renamed");
      program.awaitOutput("released " + (int) 'T');
      display.askToClose(window);
      return program
          .awaitExit(0)
          .lines()
          .filter(line -> !line.matches("drew.*|X11Util.*"))
          .toList();
    }
  }

  /** Gives a window the keyboard, as a window manager would, and waits until it takes clicks. */
  private void focus(Child program, String window) throws Exception {
    long clicks = program.output().lines().filter(line -> line.startsWith("clicked")).count();
    display.xdotool(
        "windowfocus %1$s mousemove --window %1$s 30 40 sleep 0.2 click 3 sleep 0.2"
            .formatted(window));
    program.eventually(
        () ->
            assertThat(program.output().lines().filter(line -> line.startsWith("clicked")).count())
                .isGreaterThan(clicks));
  }

  private BufferedImage onLlvmpipe() throws Exception {
    if (onLlvmpipe == null) {
      Launch.stock(Offscreen.class).on(display).run(reference(), "newt");
      onLlvmpipe = Pictures.read(reference(), "newt");
    }
    return onLlvmpipe;
  }
}
