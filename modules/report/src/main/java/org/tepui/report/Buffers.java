package org.tepui.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Plane;

/**
 * The values of both frames, as data blocks for {@code buffers.js}. They are not images, because a
 * browser gives an image's pixels back only after colour management and premultiplied alpha.
 */
final class Buffers {
  private static final Html BLOCK =
      new Html("<script type=\"application/octet-stream\" id=\"{{id}}\">{{data}}</script>");

  private Buffers() {}

  /** For each buffer, the values of the sides that have it and, if both do, where they differ. */
  static Html of(Difference difference) throws IOException {
    List<Html> blocks = new ArrayList<>();
    List<Frame> sides = List.of(difference.first(), difference.second());
    for (Plane plane : Plane.values()) {
      for (int side = 0; side < sides.size(); side++) {
        if (sides.get(side).has(plane)) {
          blocks.add(block(plane + "-" + side, sides.get(side).values(plane)));
        }
      }
      if (difference.compares(plane)) {
        IntStream pixels = IntStream.range(0, difference.first().colors().length);
        blocks.add(
            block(
                plane + "-differing", pixels.filter(i -> difference.differs(plane, i)).toArray()));
      }
    }
    return Html.join(blocks.stream());
  }

  /**
   * The lowest bytes of all words, then the next, and so on. Each byte is stored less the one
   * before it, which turns gradients into runs for zlib.
   */
  private static Html block(String id, int[] words) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var zlib = new DeflaterOutputStream(packed)) {
      byte[] steps = new byte[words.length];
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        int previous = 0;
        for (int i = 0; i < words.length; i++) {
          steps[i] = (byte) ((words[i] >>> shift) - previous);
          previous = words[i] >>> shift;
        }
        zlib.write(steps);
      }
    }
    var data = new Html(Base64.getEncoder().encodeToString(packed.toByteArray()));
    return BLOCK.fill(Map.of("id", id, "data", data));
  }
}
