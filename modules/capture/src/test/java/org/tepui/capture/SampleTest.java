package org.tepui.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.tepui.capture.replay.Capture;
import org.tepui.picture.Frame;
import org.tepui.picture.Png;

/** The sample was written by the first release. It is never to be made again. */
class SampleTest {
  @Test
  void itsFramesReplayToTheStoredPictureFromTopToBottom() throws Exception {
    Capture capture = Capture.open(Captures.STORED.resolve("sample.tcap"));
    int[] stored = Png.read(Captures.STORED.resolve("sample.png")).colors();

    int at = 0;
    for (int number = 1; number <= capture.frames(); number++) {
      Frame frame = Captures.replay(capture, capture.frame(number)).opaque();
      int end = at + frame.colors().length;
      assertThat(frame.colors())
          .as("frame %s", number)
          .isEqualTo(Arrays.copyOfRange(stored, at, end));
      at = end;
    }
    assertThat(at).isEqualTo(stored.length);
    assertThat(capture.isCut()).isFalse();
  }
}
