package org.tepui.shader.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Constant folding evaluates the functions, with the same operations as a renderer. */
class FunctionsTest {
  private final Random random = new Random(1);

  @Test
  void floorAndToIntAreExactForFloatsOfEverySize() {
    for (int i = 0; i < 5000; i++) {
      float x = Math.scalb(random.nextFloat(-1, 1), random.nextInt(-3, 36));
      assertThat(apply(Functions::floor, x)).isCloseTo(Math.floor(x), within(0.0));
      assertThat(Functions.toInt(new Builder().constant(x)).constantBits()).isEqualTo((int) x);
    }
  }

  @Test
  void polynomialsAreGoodToAboutAMillionth() {
    for (int i = 0; i < 2000; i++) {
      float x = random.nextFloat(-100, 100);
      assertThat(apply(Functions::sin, x)).isCloseTo(StrictMath.sin(x), within(1e-6));
      assertThat(apply(Functions::cos, x)).isCloseTo(StrictMath.cos(x), within(1e-6));
      assertThat(apply(Functions::exp2, x)).isCloseTo(StrictMath.pow(2, x), withinPercentage(1e-4));
      float positive = random.nextFloat(0.01f, 16);
      double log2 = StrictMath.log(positive) / StrictMath.log(2);
      assertThat(apply(Functions::log2, positive)).isCloseTo(log2, within(1e-6));
    }
  }

  @Test
  void powersOfTwoAreExact() {
    for (int exponent = -126; exponent <= 127; exponent++) {
      assertThat(apply(Functions::exp2, exponent)).isEqualTo(Math.scalb(1.0, exponent));
      assertThat(apply(Functions::log2, Math.scalb(1f, exponent))).isEqualTo(exponent);
    }
  }

  @Test
  void theSignOfANanChangesNoResult() {
    for (int bits : new int[] {0x7FC00000, 0xFFC00001}) {
      float nan = Float.intBitsToFloat(bits);
      assertThat(apply(Functions::saturate, nan)).isZero();
      assertThat(apply(Functions::exp2, nan)).isZero();
      assertThat(apply(Functions::sin, nan)).isZero();
      assertThat(apply(Functions::log2, nan)).isEqualTo(Double.NEGATIVE_INFINITY);
      assertThat(Functions.toInt(new Builder().constant(nan)).constantBits()).isZero();
    }
  }

  private static double apply(UnaryOperator<Value> function, float x) {
    return Float.intBitsToFloat(function.apply(new Builder().constant(x)).constantBits());
  }
}
