package org.tepui.junit;

import java.util.List;
import org.tepui.picture.Frame;
import org.tepui.report.Call;

/** What a context can add to the report on a frame. Whatever it cannot is empty. */
record Evidence(int[] depths, int[] stencils, List<Call> calls) {
  static final Evidence NONE = new Evidence(new int[0], new int[0], List.of());

  Frame addTo(Frame frame) {
    return new Frame(frame.width(), frame.height(), frame.colors(), depths, stencils);
  }
}
