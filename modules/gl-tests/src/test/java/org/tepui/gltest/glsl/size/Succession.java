package org.tepui.gltest.glsl.size;

import org.tepui.Context;

/**
 * Draws with large shaders, of which only a few fit a small heap at once, deleting each in turn.
 */
public final class Succession {
  private Succession() {}

  public static void main(String[] args) {
    try (Context context = Context.open(4, 4)) {
      Sheet sheet = new Sheet(context.gl());
      for (int i = 0; i < 8; i++) {
        System.out.println(sheet.draw(sheet.build(Shape.TRANSCENDENTALS, 1000, Stages.VERTEX)));
      }
    }
  }
}
