package org.tepui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallListTest {
  @Test
  void runsOfVertexDataAreFoldedButNeverTheMarkedCall() {
    List<Call> calls = new ArrayList<>(List.of(new Call(1, "glBegin(GL_POINTS)", false, "")));
    for (int number = 2; number <= 7; number++) {
      calls.add(new Call(number, "glVertex2i(0, 0)", number == 5, ""));
    }

    assertThat(CallList.of(calls).markup().replaceAll("(<[^>]*>|\\s)+", " ").strip())
        .isEqualTo(
            "1 glBegin(GL_POINTS) 2 3 calls with vertex data 2 glVertex2i(0, 0) 3 glVertex2i(0, 0)"
                + " 4 glVertex2i(0, 0) 5 glVertex2i(0, 0) 6 glVertex2i(0, 0) 7 glVertex2i(0, 0)");
  }
}
