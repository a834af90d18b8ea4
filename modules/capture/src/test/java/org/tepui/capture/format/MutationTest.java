package org.tepui.capture.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.capture.Captures;

/** A quick share of what the fuzzers do. */
class MutationTest {
  private static final int ROUNDS = 200;

  @ParameterizedTest
  @ValueSource(strings = {"sample.tcap", "every-function.tcap"})
  void mutatedCapturesAreReplayedOrRefused(String stored) throws Exception {
    List<byte[]> seeds = FuzzInputs.seeds(Captures.STORED.resolve(stored));
    var random = new Random(1);
    int readToTheEnd = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] input = seeds.get(round % seeds.size()).clone();
      int events = FuzzInputs.read(FuzzInputs.asFile(input)).size();
      input[random.nextInt(input.length)] = (byte) random.nextInt();
      readToTheEnd += FuzzInputs.read(FuzzInputs.asFile(input)).size() == events ? 1 : 0;
      ReaderFuzzer.fuzzerTestOneInput(input);
      if (round < ROUNDS / 10) {
        ReplayFuzzer.fuzzerTestOneInput(input);
      }
    }
    assertThat(readToTheEnd).isBetween(ROUNDS / 10, ROUNDS - ROUNDS / 10);
  }
}
