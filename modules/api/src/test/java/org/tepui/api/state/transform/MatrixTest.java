package org.tepui.api.state.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MatrixTest {
  @Test
  void aMatrixTimesItsInverseIsTheIdentity() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      float[] elements = new float[16];
      for (int i = 0; i < 16; i++) {
        // A heavy diagonal keeps it far from singular.
        elements[i] = random.nextFloat() * 2 - 1 + (i % 5 == 0 ? 4 : 0);
      }
      Matrix matrix = new Matrix(elements);
      assertThat(matrix.times(matrix.inverse()).columns())
          .containsExactly(Matrix.IDENTITY.columns(), within(1e-5f));
    }
  }

  @Test
  void aThirdOfATurnAboutTheDiagonalTakesEachAxisToTheNext() {
    assertThat(Matrix.IDENTITY.rotated(120, 2, 2, 2).transform(1, 2, 3, 1))
        .containsExactly(new float[] {3, 1, 2, 1}, within(1e-6f));
  }
}
