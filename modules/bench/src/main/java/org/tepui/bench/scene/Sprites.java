package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;
import static org.tepui.bench.scene.Stage.TURN;
import static org.tepui.bench.scene.Stage.cos;
import static org.tepui.bench.scene.Stage.sin;
import static org.tepui.bench.scene.Stage.wheel;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.FloatBuffer;
import java.util.Random;

/** 5,000 tinted, blended sprites in one batch that is refilled in every frame, as in a 2D game. */
final class Sprites implements Scene {
  private static final int COUNT = 5000;
  private static final int FLOATS = 8;

  /** {@code reachX} and {@code reachY} lead from the centre to one corner. */
  private record Sprite(float x, float y, float speed, float reachX, float reachY, float[] tint) {}

  private final Sprite[] sprites = new Sprite[COUNT];
  private final FloatBuffer batch = Buffers.newDirectFloatBuffer(COUNT * 4 * FLOATS);

  Sprites(GL2 gl) {
    Random random = new Random(2);
    for (int i = 0; i < COUNT; i++) {
      float x = random.nextFloat() * WIDTH;
      float y = random.nextFloat() * HEIGHT;
      float reach = 10 + 24 * random.nextFloat();
      // Half stand upright, like tiles and glyphs; half are turned, like particles.
      float angle = TURN * (i % 2 == 0 ? 0.125f : random.nextFloat());
      float hue = x / WIDTH + 0.2f * random.nextFloat();
      float[] tint = {wheel(hue), wheel(hue + 0.33f), wheel(hue + 0.67f), 0.8f};
      sprites[i] = new Sprite(x, y, 4 * reach, reach * cos(angle), reach * sin(angle), tint);
    }
    Textures.create(gl, 64, GL_LINEAR, Sprites::bubble);
    Stage.flat(gl);
    gl.glClearColor(0.05f, 0.06f, 0.1f, 1);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    gl.glEnableClientState(GL_COLOR_ARRAY);
    gl.glVertexPointer(2, GL_FLOAT, FLOATS * Float.BYTES, batch.slice(0, batch.limit()));
    gl.glTexCoordPointer(2, GL_FLOAT, FLOATS * Float.BYTES, batch.slice(2, batch.limit() - 2));
    gl.glColorPointer(4, GL_FLOAT, FLOATS * Float.BYTES, batch.slice(4, batch.limit() - 4));
  }

  private static float[] bubble(float s, float t) {
    float rim = 2 * (float) StrictMath.hypot(s - 0.5, t - 0.5);
    float shine = 1.1f - (float) StrictMath.hypot(s - 0.35, t - 0.7);
    return new float[] {shine, shine, shine, Math.min(0.5f + rim * rim, 8 * (0.97f - rim))};
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT);
    batch.clear();
    for (Sprite sprite : sprites) {
      float x = sprite.x;
      float y = (sprite.y + sprite.speed * time) % HEIGHT;
      batch.put(x + sprite.reachX).put(y + sprite.reachY).put(1).put(1).put(sprite.tint);
      batch.put(x - sprite.reachY).put(y + sprite.reachX).put(0).put(1).put(sprite.tint);
      batch.put(x - sprite.reachX).put(y - sprite.reachY).put(0).put(0).put(sprite.tint);
      batch.put(x + sprite.reachY).put(y - sprite.reachX).put(1).put(0).put(sprite.tint);
    }
    gl.glDrawArrays(GL_QUADS, 0, 4 * COUNT);
  }
}
