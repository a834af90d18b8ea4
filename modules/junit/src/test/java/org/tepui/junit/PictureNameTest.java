package org.tepui.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.Context;
import org.tepui.GL;

/** Users keep their pictures under these names, so they must stay as they are. */
class PictureNameTest extends Kit {
  @WithContext(width = 2, height = 2)
  static class Kinds {
    @Test
    void plain(GL gl, Screenshot screenshot) {
      screenshot.assertMatches();
      clear(gl, 1);
      screenshot.named("later").assertMatches();
    }

    @ParameterizedTest(name = "the same for all")
    @ValueSource(ints = {2, 3})
    void each(int red, GL gl, Screenshot screenshot) {
      screenshot.shared("blank").assertMatches();
      clear(gl, red);
      screenshot.assertMatches();
    }

    @RepeatedTest(4)
    void repeated(Screenshot screenshot) {
      screenshot.assertMatches();
    }

    @Test
    void twin(Screenshot screenshot) {
      screenshot.assertMatches();
    }

    @Test
    void twin(GL gl, Screenshot screenshot) {
      clear(gl, 4);
      screenshot.assertMatches();
    }

    @Nested
    @ParameterizedClass
    @ValueSource(ints = {5, 6})
    class Inner {
      @Parameter int red;

      @Test
      void plain(Context context, Screenshot screenshot) {
        screenshot.shared("blank").assertMatches();
        clear(context.gl(), red);
        screenshot.assertMatches();
      }
    }
  }

  @Test
  void everyKindOfTestHasItsOwnPictureEvenInParallel() throws IOException {
    assertThat(run(Kinds.class, ACCEPT, PARALLEL)).isEmpty();
    assertThat(run(Kinds.class, PARALLEL)).isEmpty();

    assertThat(files(Kinds.class))
        .containsExactlyInAnyOrder(
            "stored/plain.png",
            "stored/plain.later.png",
            "stored/each.1.png",
            "stored/each.2.png",
            "stored/repeated.png",
            "stored/twin+d3407fc9.png",
            "stored/twin+535f7db8.png",
            "stored/shared/blank.png",
            "stored.Inner/plain.1.png",
            "stored.Inner/plain.2.png");
  }

  @WithContext(width = 2, height = 2)
  static class Awkward {
    static final List<String> NAMES =
        List.of(
            "",
            ".",
            "..",
            "../../up",
            "/rooted",
            "C:\\x",
            "a/b",
            "a_b",
            "a b",
            "nul",
            "é",
            "è",
            "x".repeat(300),
            "x".repeat(301));

    @Test
    void draw(GL gl, Screenshot screenshot) {
      for (String name : NAMES) {
        clear(gl, NAMES.indexOf(name));
        screenshot.named(name).assertMatches();
        screenshot.shared(name).assertMatches();
      }
    }
  }

  @Test
  void anyTextMakesAPortableNameOfItsOwnInsideTheFolder() throws IOException {
    assertThat(run(Awkward.class, ACCEPT)).isEmpty();

    assertThat(files(Awkward.class))
        .hasSize(2 * Awkward.NAMES.size())
        .allMatch(name -> name.matches("stored/(draw\\.|shared/)[\\w+]{1,89}\\.png"))
        .contains("stored/draw.a_b.png", "stored/draw.a_b+a7e86136.png")
        .doesNotContain("stored/shared/nul.png");
  }

  @WithContext(width = 2, height = 2)
  static class Cases {
    @Test
    void draw(Screenshot screenshot) {
      screenshot.named("sky").assertMatches();
      screenshot.named("Sky").assertMatches();
    }
  }

  @Test
  void namesThatDifferOnlyInCaseAreRefusedOnEverySystem() {
    assertThat(failure(Cases.class, ACCEPT)).hasMessageContaining("one file on macOS and Windows");
  }

  @WithContext(width = 2, height = 2)
  static class Unsteady {
    @RepeatedTest(2)
    void draw(GL gl, Screenshot screenshot, RepetitionInfo repetition) {
      clear(gl, repetition.getCurrentRepetition());
      screenshot.assertMatches();
    }
  }

  @Test
  void twoFramesAreNeverAcceptedAsOnePicture() throws IOException {
    assertThat(failure(Unsteady.class, ACCEPT)).hasMessageContaining("not accepted");
    assertThat(files(Unsteady.class)).contains("stored/draw.png", "out/draw.2.html");
  }
}
