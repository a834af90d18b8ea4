package org.tepui.api.state.history;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A fragment as it leaves the shader.
 *
 * @param colors four components for each colour buffer
 * @param alpha what the alpha test sees, of 255: after antialiasing and alpha to one
 */
record Shaded(List<Float> colors, int alpha, double depth) {
  @Override
  public String toString() {
    var text = new StringJoiner(", ");
    for (int i = 0; i < colors.size(); i += 4) {
      text.add(
          colors.subList(i, i + 4).stream()
              .map(Numbers::component)
              .collect(Collectors.joining(", ", "colour (", ")")));
    }
    return text.add("depth " + Numbers.depth(depth)).toString();
  }
}
