package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.clients.Pictures.rgb;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tepui.clients.programs.Compared;

/** The backend {@code compare} under the library API, with nothing but the jar. */
class CompareIT extends OnXvfb {
  @Test
  void aProgramThatBothSidesAgreeOnGivesOnePictureAndNoComplaint() throws Exception {
    assertThat(compare(Compared.Agreeing.class).run(folder))
        .contains("pixel FFFFFF00", "row 3, errors 500 0")
        .contains("colour 0 (0.000%, worst 0), depth 0, stencil 0")
        .contains("0 of 1 frames differed, and 0 errors or query results");
    assertThat(out().toFile().list())
        .containsExactlyInAnyOrder("context1-frame0001.png", "context1-frame0001.html");
  }

  @Test
  void differencesAreNamedOnceAndPicturesAreBounded() throws Exception {
    assertThat(compare(Compared.Disagreeing.class).run(folder))
        .containsOnlyOnce("glStencilOp raises GL_INVALID_ENUM in software, but no error on")
        .containsOnlyOnce(
            "glGetIntegerv(GL_STENCIL_PASS_DEPTH_PASS) gives 7680 in software, but 34055")
        .contains("depth 0, stencil 512", "20 of 20 frames differed, and 40 errors");
    assertThat(out().toFile().list()).hasSize(2 * 9);
    assertThat(out().resolve("context1-frame0001.html"))
        .content()
        .contains("llvmpipe", "id=\"depth-differing\"", "id=\"stencil-differing\"")
        .containsPattern("aria-current=\"true\".*<code>glStencilOp\\(.*raises GL_INVALID_ENUM");

    BufferedImage picture = Pictures.read(out(), "context1-frame0001");
    int column = 88;
    int lowRow = 26 + 30;
    assertThat(rgb(picture, 10, lowRow)).as("software").isEqualTo(0xFFFFFF);
    assertThat(rgb(picture, 10 + column, lowRow)).as("system").isEqualTo(0xFFFFFF);
    assertThat(rgb(picture, 10 + 2 * column, lowRow)).as("stencil mark").isEqualTo(0x30E060);
    assertThat(rgb(picture, 50 + 2 * column, lowRow)).as("no mark").isZero();
  }

  @Test
  void bothSidesResolveTheirSamples() throws Exception {
    assertThat(compare(Compared.Multisampled.class).run(folder))
        .contains("depth -, stencil -", "and 0 errors");
    BufferedImage picture = Pictures.read(out(), "context1-frame0001");
    for (int left : new int[] {8, 96}) {
      assertThat(Pictures.colorCount(picture.getSubimage(left, 26, 64, 32))).isGreaterThan(2);
    }
  }

  @Test
  void aFolderThatCannotBeWrittenDoesNotStopTheProgram() throws Exception {
    Files.writeString(out(), "a file");
    assertThat(compare(Compared.Agreeing.class).run(folder))
        .contains("Set tepui.out to another folder", "pixel FFFFFF00");
  }

  @Test
  void debugOnTheSystemsGlAloneThrowsTheDriversMessage() throws Exception {
    Launch launch = compare(Compared.Agreeing.class).backend("jogl").flags("-Dtepui.debug=throw");
    assertThat(launch.fail(folder)).contains("GLException: GL_INVALID_ENUM in glStencilOp");
  }

  /** Under xvfb-run it would reset, and drop any connection that is being made. */
  @Test
  void theServerIsNeverLeftWithoutAClient() throws Exception {
    try (var impatient = new Xvfb(folder, "-terminate")) {
      assertThat(compare(Compared.Agreeing.class).on(impatient).run(folder))
          .contains("0 of 1 frames differed");
    }
  }

  private Launch compare(Class<?> main) {
    return Launch.stock(main)
        .jogl(List.of())
        .library(Launch.JAR)
        .backend("compare")
        .flags("-Dtepui.out=" + out())
        .on(display);
  }

  private Path out() {
    return folder.resolve("out");
  }
}
