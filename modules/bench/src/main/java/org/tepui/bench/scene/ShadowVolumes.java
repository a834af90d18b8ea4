package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;
import static org.tepui.bench.scene.Stage.TURN;
import static org.tepui.bench.scene.Stage.cos;
import static org.tepui.bench.scene.Stage.sin;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.FloatBuffer;

/** Twelve rings under two lamps: an ambient pass, then depth-fail volumes and a pass per lamp. */
final class ShadowVolumes implements Scene {
  private static final int RINGS = 12;
  private static final Vec[] LAMPS = {new Vec(-7, 8, 4), new Vec(8, 7, -1)};
  private static final float[][] LAMP_COLORS = {{0.75f, 0.62f, 0.45f, 1}, {0.3f, 0.4f, 0.6f, 1}};
  private static final float[] AMBIENT = {0.18f, 0.18f, 0.22f, 1};
  private static final float[] BLACK = {0, 0, 0, 1};

  private final Mesh floor;
  private final Mesh ring;
  private final ShadowCaster caster;
  private final FloatBuffer volume;

  ShadowVolumes(GL2 gl) {
    Surface torus = Surface.torus(0.3f);
    floor = new Mesh(gl, Surface.ground(48), 24, 24);
    ring = new Mesh(gl, torus, 32, 12);
    caster = new ShadowCaster(torus, 32, 12);
    volume = Buffers.newDirectFloatBuffer(caster.maxFloats());
    Stage.studio(gl);
    gl.glDisable(GL_LIGHT1);
    gl.glBlendFunc(GL_ONE, GL_ONE);
    // Keeps the near caps behind the faces that they were made from.
    gl.glPolygonOffset(1, 2);
  }

  @Override
  public void draw(GL2 gl, float time) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    Stage.orbit(gl, 14, 40, time);
    gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, AMBIENT, 0);
    gl.glDisable(GL_LIGHT0);
    drawSolids(gl, time);

    gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, BLACK, 0);
    gl.glDepthMask(false);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glEnable(GL_BLEND);
    for (int i = 0; i < LAMPS.length; i++) {
      Vec lamp = LAMPS[i];
      markShadows(gl, lamp, time);
      Stage.light(gl, GL_LIGHT0, new float[] {lamp.x(), lamp.y(), lamp.z(), 1}, LAMP_COLORS[i]);
      gl.glStencilFunc(GL_EQUAL, 0, ~0);
      gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
      gl.glDepthFunc(GL_EQUAL);
      drawSolids(gl, time);
      gl.glDepthFunc(GL_LESS);
    }
    gl.glDisable(GL_BLEND);
    gl.glDisable(GL_STENCIL_TEST);
    gl.glDepthMask(true);
  }

  private void drawSolids(GL2 gl, float time) {
    gl.glEnable(GL_CULL_FACE);
    ring.bind(gl);
    for (int i = 0; i < RINGS; i++) {
      Stage.hue(gl, (float) i / RINGS, 1);
      pushPlace(gl, i, time);
      ring.draw(gl);
      gl.glPopMatrix();
    }
    gl.glColor3f(0.85f, 0.85f, 0.85f);
    floor.bind(gl);
    floor.draw(gl);
    gl.glDisable(GL_CULL_FACE);
  }

  private void markShadows(GL2 gl, Vec lamp, float time) {
    gl.glClear(GL_STENCIL_BUFFER_BIT);
    gl.glColorMask(false, false, false, false);
    gl.glDisable(GL_LIGHTING);
    gl.glEnable(GL_POLYGON_OFFSET_FILL);
    gl.glStencilFunc(GL_ALWAYS, 0, ~0);
    gl.glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP);
    gl.glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_DECR_WRAP, GL_KEEP);
    Mesh.unbind(gl);
    for (int i = 0; i < RINGS; i++) {
      Vec offset = lamp.minus(centre(i));
      float cos = cos(spin(i, time));
      float sin = sin(spin(i, time));
      float x = cos * offset.x() - sin * offset.z();
      float z = sin * offset.x() + cos * offset.z();
      caster.extrude(new Vec(x, offset.y(), z), volume.clear());
      gl.glVertexPointer(4, GL_FLOAT, 0, volume.flip());
      pushPlace(gl, i, time);
      gl.glDrawArrays(GL_TRIANGLES, 0, volume.limit() / 4);
      gl.glPopMatrix();
    }
    gl.glDisable(GL_POLYGON_OFFSET_FILL);
    gl.glEnable(GL_LIGHTING);
    gl.glColorMask(true, true, true, true);
  }

  private static void pushPlace(GL2 gl, int ring, float time) {
    Vec centre = centre(ring);
    gl.glPushMatrix();
    gl.glTranslatef(centre.x(), centre.y(), centre.z());
    gl.glRotatef(spin(ring, time) * 360 / TURN, 0, 1, 0);
  }

  private static Vec centre(int ring) {
    int row = ring / 4;
    return new Vec(3.2f * (ring % 4 - 1.5f), 1.5f + 0.6f * (ring % 3), 3 * (row - 1f));
  }

  private static float spin(int ring, float time) {
    return ring + time / 2;
  }
}
