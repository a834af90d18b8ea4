package org.tepui.gltest.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tepui.Context;
import org.tepui.gltest.GlTest;

/** What is derived from the state is remembered, but only the present state decides a draw. */
class ToAndFroTest extends GlTest {
  private final List<Consumer<Boolean>> switches =
      List.of(
          on -> enable(GL_TEXTURE_2D, on),
          on -> enable(GL_BLEND, on),
          on -> enable(GL_COLOR_MATERIAL, on),
          on -> gl.glBindTexture(GL_TEXTURE_2D, on ? 1 : 2),
          on -> gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, on ? GL_ADD : GL_MODULATE),
          on -> gl.glMaterialfv(GL_FRONT, GL_SPECULAR, grey(on ? 0.2f : 0)),
          on -> gl.glLightfv(GL_LIGHT0, GL_DIFFUSE, grey(on ? 0.3f : 0.6f)),
          on -> {
            gl.glLoadIdentity();
            gl.glRotatef(on ? 40 : 0, 0, 1, 0);
          });

  @Test
  void aDrawGivesWhatItWouldInANewContext() {
    var random = new Random(1);
    List<Integer> states = new ArrayList<>();
    List<Integer> drawn = new ArrayList<>();
    int state = 0;
    setUp(state);
    for (int step = 0; step < 100; step++) {
      int index = random.nextInt(switches.size());
      state ^= 1 << index;
      switches.get(index).accept((state >> index & 1) != 0);
      states.add(state);
      drawn.add(draw());
    }

    assertThat(new HashSet<>(drawn)).hasSizeGreaterThan(20);
    for (int step = 0; step < states.size(); step++) {
      int then = states.get(step);
      int afresh = inFreshContext(Context.builder(SIZE, SIZE), () -> setUpAndDraw(then));
      assertThat(drawn.get(step)).as("step %d", step).isEqualTo(afresh);
    }
  }

  private int setUpAndDraw(int state) {
    setUp(state);
    return draw();
  }

  private void setUp(int state) {
    texture(1, GL_RGB);
    texture(2, GL_ALPHA);
    gl.glEnable(GL_LIGHTING);
    gl.glEnable(GL_LIGHT0);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ZERO);
    gl.glColorMaterial(GL_FRONT, GL_EMISSION);
    gl.glColor4f(0.1f, 0, 0.2f, 1);
    for (int i = 0; i < switches.size(); i++) {
      switches.get(i).accept((state >> i & 1) != 0);
    }
  }

  private int draw() {
    // The material keeps the colour that it has tracked.
    if (!gl.glIsEnabled(GL_COLOR_MATERIAL)) {
      gl.glMaterialfv(GL_FRONT, GL_EMISSION, grey(0));
    }
    gl.glRectf(-1, -1, 1, 1);
    return pixel(SIZE / 2, SIZE / 2);
  }

  private void texture(int name, int format) {
    gl.glBindTexture(GL_TEXTURE_2D, name);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    ByteBuffer texel = ByteBuffer.wrap(new byte[] {0x70, 0x50, 0x30, 0});
    gl.glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, format, GL_UNSIGNED_BYTE, texel);
  }

  private void enable(int capability, boolean on) {
    if (on) {
      gl.glEnable(capability);
    } else {
      gl.glDisable(capability);
    }
  }

  private static float[] grey(float level) {
    return new float[] {level, level, level, 1};
  }
}
