package org.tepui.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Plane;
import org.tepui.picture.Png;

class ScreenshotTest extends Kit {
  private static final int BLACK = 0xFF000000;

  /** Black, but for three pixels from 2,1 rightwards whose red is 10. */
  @WithContext(width = 8, height = 4)
  static class Specks {
    static UnaryOperator<Screenshot> comparison;

    @Test
    void draw(GL gl, Screenshot screenshot) {
      gl.glEnable(GL_SCISSOR_TEST);
      gl.glScissor(2, 1, 3, 1);
      clear(gl, 10);
      comparison.apply(screenshot).assertMatches();
    }
  }

  @BeforeEach
  void compareExactly() {
    Specks.comparison = screenshot -> screenshot;
  }

  @Test
  void threeDifferingPixelsPassABudgetOfThreeAndFailABudgetOfTwo() throws IOException {
    storeBlack(8, 4);
    Specks.comparison = screenshot -> screenshot.budget(3);
    assertThat(run(Specks.class)).isEmpty();

    Specks.comparison = screenshot -> screenshot.budget(2);
    assertThat(failure(Specks.class))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            "3 of 32 pixels differ (budget 2), worst by 10, first at 2,1; see "
                + out(".html").toUri());
  }

  @Test
  void aToleranceForgivesSmallSteps() throws IOException {
    storeBlack(8, 4);
    Specks.comparison = screenshot -> screenshot.tolerance(10);
    assertThat(run(Specks.class)).isEmpty();

    Specks.comparison = screenshot -> screenshot.tolerance(9);
    assertThat(failure(Specks.class))
        .hasMessageStartingWith("3 of 32 pixels differ by more than 9 ");
  }

  @Test
  void aFailureWritesThreePicturesAndAReportWhichTheNextPassRemoves() throws IOException {
    storeBlack(8, 4);
    failure(Specks.class);

    int speck = 2 * 8 + 2;
    assertThat(Png.read(out("-expected.png")).colors()).containsOnly(BLACK);
    assertThat(Png.read(out("-actual.png")).colors()[speck]).isEqualTo(0xFF0A0000);
    assertThat(Png.read(out("-difference.png")).colors()[speck])
        .isEqualTo(Difference.mark(Plane.COLOR));
    assertThat(out(".html"))
        .content()
        .contains("3 of 32 pixels differ", "id=\"depth-1\"", "id=\"stencil-1\"", "glScissor(");

    Specks.comparison = screenshot -> screenshot.budget(3);
    assertThat(run(Specks.class)).isEmpty();
    assertThat(files(Specks.class)).containsExactly("stored/draw.png");
  }

  @Test
  void aMissingPictureFailsUntilItIsAccepted() throws IOException {
    assertThat(failure(Specks.class))
        .hasMessageContainingAll("There is no picture " + stored(), "tepui.accept=true");
    assertThat(files(Specks.class)).containsExactly("out/draw-actual.png");

    assertThat(run(Specks.class, Map.of("tepui.accept", " TRUE "))).isEmpty();
    assertThat(files(Specks.class)).containsExactly("stored/draw.png");
    assertThat(run(Specks.class)).isEmpty();
  }

  @Test
  void acceptingReplacesOnlyAPictureThatWouldFail() throws IOException {
    storeBlack(8, 4);
    Specks.comparison = screenshot -> screenshot.budget(3);
    assertThat(run(Specks.class, ACCEPT)).isEmpty();
    assertThat(Png.read(stored()).colors()).containsOnly(BLACK);

    Specks.comparison = screenshot -> screenshot;
    assertThat(run(Specks.class, ACCEPT)).isEmpty();
    assertThat(Png.read(stored()).colors()).containsOnly(BLACK, 0xFF0A0000);
  }

  @Test
  void aPictureOfAnotherSizeFailsAnyBudget() throws IOException {
    storeBlack(4, 8);
    Specks.comparison = screenshot -> screenshot.budget(1000);

    assertThat(failure(Specks.class))
        .hasMessageStartingWith("The frame is 8x4, but its picture is 4x8");
    assertThat(Png.read(out("-difference.png")).size()).isEqualTo("8x8");
  }

  @Test
  void aStandInForAPictureIsNamedAsSuch() throws IOException {
    storeBlack(8, 4);
    Files.writeString(stored(), "version https://git-lfs.github.com/spec/v1\n");

    assertThat(failure(Specks.class)).hasMessageContaining(stored() + " is not a whole PNG file");
    assertThat(run(Specks.class, ACCEPT)).isEmpty();
  }

  @Test
  void aFolderThatCannotBeWrittenDoesNotHideTheFailure() throws IOException {
    storeBlack(8, 4);
    Files.writeString(folder.resolve("out"), "a file");

    assertThat(failure(Specks.class))
        .hasMessageContainingAll("3 of 32 pixels differ", "set tepui.out");
  }

  @Test
  void badValuesAreRefused() {
    assertThat(failure(Specks.class, Map.of("tepui.accept", "please")))
        .hasMessageContaining("tepui.accept is \"please\"; expected false or true");
    assertThatIllegalArgumentException().isThrownBy(() -> new Allowance(255, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Allowance(0, -1));
  }

  @WithContext(width = 1, height = 1)
  static class Translucent {
    @Test
    void draw(Context context, Screenshot screenshot) {
      context.gl().glClearColor(1, 0, 0, 0.2f);
      context.gl().glClear(GL_COLOR_BUFFER_BIT);
      screenshot.assertMatches();
      screenshot.named("alpha").assertMatches(context.imageWithAlpha());
    }
  }

  @Test
  void theFrameIsOpaqueAndAnImageKeepsItsAlpha() throws IOException {
    assertThat(run(Translucent.class, ACCEPT)).isEmpty();

    assertThat(Png.read(file("stored", Translucent.class, "draw.png")).colors())
        .containsExactly(0xFFFF0000);
    assertThat(Png.read(file("stored", Translucent.class, "draw.alpha.png")).colors())
        .containsExactly(0x33FF0000);
  }

  private void storeBlack(int width, int height) throws IOException {
    int[] colors = new int[width * height];
    Arrays.fill(colors, BLACK);
    Png.write(new Frame(width, height, colors), stored());
  }

  private Path stored() {
    return file("stored", Specks.class, "draw.png");
  }

  private Path out(String suffix) {
    return file("out", Specks.class, "draw" + suffix);
  }
}
