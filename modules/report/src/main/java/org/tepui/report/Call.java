package org.tepui.report;

import java.util.regex.Pattern;

/**
 * A GL call, as a report lists it.
 *
 * @param text the call with its arguments; lines after the first are folded away
 * @param marked whether this is where the two sides part
 * @param note a remark under the call, or empty
 */
public record Call(long number, String text, boolean marked, String note) {
  private static final Pattern VERTEX_DATA =
      Pattern.compile("gl(Vertex(Attrib)?|Normal|Color|(Multi)?TexCoord)\\d");

  /** Whether a call, or the name of its function, gives an attribute of one vertex. */
  public static boolean isVertexData(String text) {
    return VERTEX_DATA.matcher(text).lookingAt();
  }
}
