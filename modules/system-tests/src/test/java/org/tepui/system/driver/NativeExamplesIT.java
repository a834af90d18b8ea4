package org.tepui.system.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.system.Run;

/** Builds and runs the C and Fortran examples as their comments say to. */
@Tag("peers")
class NativeExamplesIT {
  private static final int SIZE = 256;
  private static final int NIGHT = 0x000033;
  private static final int GOLD = 0xFFCC33;

  @TempDir Path folder;

  @Test
  void theStarHasFilledPointsAndAnEmptyHeart() throws Exception {
    Programs.onLlvmpipe(folder).compile("examples/c/star.c", "-lEGL", "-lOpenGL", "-lm");
    Run run = Run.tepui(folder, Programs.CACHE, "exec", "--", "./star", "picture.ppm").succeeded();

    assertThat(run.out()).startsWith("Tepui");
    for (int point = 0; point < 5; point++) {
      assertThat(pixel(0.6, point / 5.0)).isEqualTo(GOLD);
      assertThat(pixel(0.6, (point + 0.5) / 5)).isEqualTo(NIGHT);
    }
    assertThat(pixel(0, 0)).isEqualTo(NIGHT);
  }

  @Test
  void theDiscsAreColouredByHowManyOverlap() throws Exception {
    Programs tepui = Programs.onTepui(folder);
    String build =
        "gfortran \"$0\" -o overlap -I$TEPUI_DRIVER -L$TEPUI_DRIVER -lfgl -lOpenGL -lEGL";
    tepui.run("sh", "-c", build, Run.ROOT + "/examples/fortran/overlap.f90").succeeded();

    assertThat(tepui.run("./overlap", "picture.ppm").succeeded().out()).startsWith("Tepui");
    for (int disc = 0; disc < 3; disc++) {
      assertThat(pixel(0.7, disc / 3.0)).isEqualTo(0x3366CC);
      assertThat(pixel(0.4, (disc + 0.5) / 3)).isEqualTo(0x33CC99);
      assertThat(pixel(0.8, (disc + 0.5) / 3)).isEqualTo(NIGHT);
    }
    assertThat(pixel(0, 0)).isEqualTo(GOLD);
  }

  @Test
  void theIncludeFileSuitsFixedForm() throws Exception {
    String program = "INCLUDE 'fgl.h'\nPRINT '(I0)', GL_STENCIL_PASS_DEPTH_FAIL\nEND";
    Files.writeString(folder.resolve("old.f"), program.indent(6));
    Run run = Programs.onTepui(folder).run("sh", "-c", "gfortran old.f -I$TEPUI_DRIVER && ./a.out");
    assertThat(run.succeeded().out()).isEqualTo(0x0B95 + "\n");
  }

  /** The pixel at a distance from the centre, some share of a turn clockwise from the top. */
  private int pixel(double radius, double turns) throws IOException {
    byte[] ppm = Files.readAllBytes(folder.resolve("picture.ppm"));
    byte[] header = "P6 256 256 255\n".getBytes(US_ASCII);
    assertThat(ppm).startsWith(header).hasSize(header.length + 3 * SIZE * SIZE);
    int x = (int) (SIZE / 2.0 * (1 + radius * Math.sin(2 * Math.PI * turns)));
    int y = (int) (SIZE / 2.0 * (1 - radius * Math.cos(2 * Math.PI * turns)));
    int at = header.length + 3 * (y * SIZE + x);
    return (ppm[at] & 0xFF) << 16 | (ppm[at + 1] & 0xFF) << 8 | (ppm[at + 2] & 0xFF);
  }
}
