package org.tepui.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class DifferenceTest {
  private static final int GREY = 0xFF808080;

  @Test
  void aPixelDiffersIfAnyChannelIsPastTheTolerance() {
    Frame grey = row(GREY, GREY, GREY, GREY, GREY);
    Frame other = row(0xFB847C84, 0xFF858080, 0xFF807B80, 0xFF808085, 0xF0808080);
    var difference = new Difference(grey, other, Tolerance.ROUNDING);

    assertThat(difference.share(Plane.COLOR)).isEqualTo(0.8);
    assertThat(difference.firstPixel()).contains(new Pixel(1, 0));
    assertThat(difference.counts()).isEqualTo("colour 4 (80.000%, worst 15), depth -, stencil -");
    assertThat(new Difference(grey, other, Tolerance.EXACT).count(Plane.COLOR)).isEqualTo(5);
  }

  @Test
  void depthsAreUnsignedAndStencilHasNoTolerance() {
    int[] colors = {GREY, GREY, GREY};
    var first = new Frame(1, 3, colors, new int[] {0x7FFFFFFF, 0, 0}, new int[] {1, 1, 1});
    var second = new Frame(1, 3, colors, new int[] {0x80000000, -1, 0}, new int[] {1, 1, 2});
    var difference = new Difference(first, second, Tolerance.ROUNDING);

    assertThat(difference.any()).isTrue();
    assertThat(difference.counts()).isEqualTo("colour 0 (0.000%, worst 0), depth 1, stencil 1");
    assertThat(difference.picture().colors())
        .containsExactly(0xFF191919, Difference.mark(Plane.DEPTH), Difference.mark(Plane.STENCIL));
  }

  @Test
  void aBufferThatOneFrameLacksIsNotCompared() {
    var whole = new Frame(1, 1, new int[] {GREY}, new int[] {5}, new int[] {5});
    var difference = new Difference(row(GREY), whole, Tolerance.EXACT);

    assertThat(difference.any()).isFalse();
    assertThat(difference.firstPixel()).isEmpty();
  }

  @Test
  void pixelsAreNamedFromTheBottom() {
    var first = new Frame(2, 2, new int[] {0, 0, 0, 0});
    var second = new Frame(2, 2, new int[] {0, 1, 1, 0});

    assertThat(new Difference(first, second, Tolerance.EXACT).firstPixel())
        .contains(new Pixel(1, 1));
  }

  @Test
  void framesOfTwoSizesAreComparedOnlyOnceTheyCoverEachOther() {
    Frame wide = row(1, 2);
    var tall = new Frame(1, 2, new int[] {3, 4});

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Difference(wide, tall, Tolerance.EXACT))
        .withMessage("one picture is 2x1 and the other 1x2");
    assertThat(wide.covering(tall).colors()).containsExactly(0, 0, 1, 2);
    assertThat(tall.covering(wide).colors()).containsExactly(3, 0, 4, 0);
  }

  private static Frame row(int... colors) {
    return new Frame(colors.length, 1, colors);
  }
}
