package org.tepui.system.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.system.Run;

/** The cases of {@code windows.c}, and Mesa's own X programs. */
@Tag("peers")
class WindowsIT {
  private static final List<String> CASES =
      List.of(
          "a_swap_shows_the_frame",
          "a_single_buffer_shows_when_finished",
          "the_front_buffer_shows_when_finished",
          "buffers_follow_the_window",
          "a_pbuffer_is_copied_to_a_window",
          "an_x_font_looks_as_x_draws_it",
          "egl_shows_its_frames",
          "closing_windows_and_displays_does_no_harm",
          "nothing_outlives_its_display",
          "releasing_egl_leaves_glx_current",
          "a_second_thread_may_bind_the_window");

  @TempDir static Path folder;
  private static Programs tepui;

  @BeforeAll
  static void build() throws Exception {
    tepui = Programs.onTepui(folder).with("MALLOC_PERTURB_", "165"); // Spoils freed memory.
    tepui.compile(
        "modules/system-tests/src/test/c/windows.c", "-lEGL", "-lGL", "-lX11", "-pthread");
  }

  @Test
  void everyCaseHoldsOnLlvmpipe() throws Exception {
    assertCasesPass(Programs.onLlvmpipe(folder), "llvmpipe");
  }

  @Test
  void everyCaseHoldsOnTepui() throws Exception {
    assertCasesPass(tepui, "Tepui");
  }

  @Test
  void framesShowWithoutSharedMemory() throws Exception {
    String server = "-screen 0 200x200x24 -extension MIT-SHM";
    Run run = tepui.run("xvfb-run", "-a", "-s", server, "./windows", "buffers_follow_the_window");
    assertThat(run.succeeded().out()).startsWith("passed on Tepui");
  }

  @Test
  void aDestroyedWindowDoesNotEndTheProgram() throws Exception {
    assertThat(tepui.runInXvfb("./windows", "drawing_to_a_destroyed_window").succeeded().out())
        .startsWith("passed on Tepui");
  }

  @Test
  void glxinfoNamesTepui() throws Exception {
    assertThat(tepui.runInXvfb("glxinfo", "-B").succeeded().out())
        .contains("OpenGL renderer string: Tepui", "OpenGL version string: 2.1", "OpenGL ES 2.0");
  }

  @Test
  void aMissingJarDoesNotFallBackToMesa() throws Exception {
    Run run = tepui.with("TEPUI_JAR", "absent.jar").runInXvfb("glxinfo", "-B");
    assertThat(run.out() + run.err())
        .containsOnlyOnce("cannot read absent.jar")
        .doesNotContain("llvmpipe");
  }

  @Test
  void glxgearsTurns() throws Exception {
    String script =
        """
        photograph() { kill -0 $! || exit; import -window root -crop 300x300+0+0 "$1"; }
        glxgears & trap "kill $!" EXIT
        until photograph first.png && [ "$(identify -format %k first.png)" -gt 3 ]; do :; done
        while photograph second.png && compare -metric AE first.png second.png null:; do :; done
        """;
    tepui.runInXvfb("sh", "-c", script).succeeded();

    BufferedImage photograph = ImageIO.read(folder.resolve("second.png").toFile());
    int[] pixels = photograph.getRGB(0, 0, 300, 300, null, 0, 300);
    for (int gear : new int[] {0x800000, 0x008000, 0x000080}) {
      assertThat(Arrays.stream(pixels).filter(rgb -> (rgb & 0x808080) == gear).count())
          .as("pixels of the gear whose colour is %06x", gear)
          .isGreaterThan(2000);
    }
  }

  private static void assertCasesPass(Programs programs, String renderer) throws Exception {
    String script = "for name in " + String.join(" ", CASES) + "; do ./windows $name 2>&1; done";
    assertThat(programs.runInXvfb("sh", "-c", script).out().lines())
        .allSatisfy(line -> assertThat(line).startsWith("passed on " + renderer))
        .hasSameSizeAs(CASES);
  }
}
