package org.tepui.api.state.history;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.tepui.PixelEvent;

/** What a framebuffer holds at one sample. */
record Stored(List<Integer> colors, OptionalDouble depth, OptionalInt stencil)
    implements PixelEvent.Values {
  @Override
  public String toString() {
    var text = new StringJoiner(", ").setEmptyValue("no buffer");
    colors.forEach(color -> text.add("colour " + Numbers.color(color)));
    depth.ifPresent(value -> text.add("depth " + Numbers.depth(value)));
    stencil.ifPresent(value -> text.add("stencil " + value));
    return text.toString();
  }
}
