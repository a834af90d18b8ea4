package org.tepui.gltest.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.tepui.PixelEvent;
import org.tepui.PixelEvent.Face;
import org.tepui.PixelEvent.Outcome;

/** Events lead back to the program's calls and primitives, however those were batched. */
class CauseTest extends HistoryTest {
  @Test
  void beginEndPairsStayApartThoughTheyAreDrawnAsOne() {
    draw(GL_QUADS, 0, 0, 1, 0, 1, 1, 0, 1);
    draw(GL_QUADS, 0, 0, 1, 0, 1, 1, 0, 1, 4, 8, 7, 8, 7, 12, 4, 12);
    gl.glRecti(0, 0, SIZE, SIZE);
    draw(GL_TRIANGLE_STRIP, 0, 0, 16, 0, 0, 4, 16, 4, 0, 16, 16, 16);
    assertThat(take())
        .extracting(PixelEvent::call, PixelEvent::draw, e -> e.primitive().orElseThrow())
        .containsExactly(tuple("glEnd", 2L, 1), tuple("glRecti", 3L, 0), tuple("glEnd", 4L, 2));
  }

  @Test
  void stackTraceStartsWhereTheProgramCalled() {
    gl.glRectf(0, 0, SIZE, SIZE);
    gl.glFinish();
    assertThat(only().stackTrace().get(0).getMethodName())
        .isEqualTo("stackTraceStartsWhereTheProgramCalled");
  }

  @Test
  void displayListsAreNamedEvenIfTheyRanBeforeTheWatch() {
    history.close();
    gl.glNewList(7, GL_COMPILE);
    quad(0, 0, 1, 1, 0);
    fill();
    gl.glEndList();
    gl.glNewList(3, GL_COMPILE);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glCallList(7);
    gl.glEndList();
    gl.glCallList(3);
    watch();

    fill();
    gl.glCallList(3);
    assertThat(take())
        .extracting(PixelEvent::call, PixelEvent::displayLists, PixelEvent::primitive)
        .containsExactly(
            tuple("glEnd", List.of(), OptionalInt.of(0)),
            tuple("glCallList", List.of(3), OptionalInt.empty()),
            tuple("glCallList", List.of(3, 7), OptionalInt.of(0)));
  }

  @Test
  void oneTriangleIsFoundAmongAHundredThousand() {
    int triangles = 100_000;
    FloatBuffer corners = FloatBuffer.allocate(6 * triangles);
    for (int i = 0; i < triangles; i++) {
      float x = i == 31_337 || i == triangles - 1 ? X : X + 1;
      corners.put(new float[] {x, Y, x + 2, Y, x, Y + 2});
    }
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glVertexPointer(2, GL_FLOAT, 0, corners.flip());
    gl.glDrawArrays(GL_TRIANGLES, 0, 3 * triangles);
    assertThat(take())
        .extracting(PixelEvent::call, e -> e.primitive().orElseThrow())
        .containsExactly(tuple("glDrawArrays", 31_337), tuple("glDrawArrays", triangles - 1));
  }

  @Test
  void pointsAndLinesHaveNoFace() {
    gl.glPointSize(3);
    draw(GL_POINTS, 12, 12, X + 1.5f, Y + 0.5f);
    draw(GL_LINE_LOOP, X + 0.5f, 1, 14, 8, X + 0.5f, 14);
    assertThat(take())
        .extracting(PixelEvent::face, e -> e.primitive().orElseThrow())
        .containsExactly(tuple(Face.NONE, 1), tuple(Face.NONE, 2));
  }

  @Test
  void concavePolygonGivesAFragmentOfEachFace() {
    draw(GL_POLYGON, 0, 9, 16, 16, 10, 2, 4, 14, 1, 14);
    assertThat(take()).extracting(PixelEvent::face).containsExactly(Face.BACK, Face.FRONT);
  }

  @Test
  void cornerOfAnOutlineGetsAFragmentFromEachEdge() {
    gl.glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    gl.glLineWidth(5);
    gl.glEnable(GL_STENCIL_TEST);
    gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    quad(X - 1, Y - 1, 15, 15, 0);
    assertThat(take())
        .extracting(PixelEvent::face, e -> e.after().stencil().orElseThrow())
        .containsExactly(tuple(Face.FRONT, 1), tuple(Face.FRONT, 2));
  }

  @Test
  void evaluatedMeshCountsQuads() {
    float[] patch = {0, 0, 0, 0, 16, 0, 16, 0, 0, 16, 16, 0};
    gl.glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, patch);
    gl.glEnable(GL_MAP2_VERTEX_3);
    gl.glMapGrid2f(1, 0, 1, 2, 0, 1);
    gl.glEvalMesh2(GL_FILL, 0, 1, 0, 2);
    PixelEvent event = only();
    assertThat(event.call()).isEqualTo("glEvalMesh2");
    assertThat(event.primitive()).hasValue(1);
  }

  @Test
  void onlyTheSetBitsOfABitmapAreFragments() {
    gl.glWindowPos2i(X, Y);
    gl.glBitmap(2, 1, 0, 0, 0, 0, ByteBuffer.wrap(new byte[] {0x40, 0, 0, 0}));
    assertThat(take()).isEmpty();
    gl.glBitmap(2, 1, 1, 0, 0, 0, ByteBuffer.wrap(new byte[] {0x40, 0, 0, 0}));
    PixelEvent event = only();
    assertThat(event.call()).isEqualTo("glBitmap");
    assertThat(event.primitive()).isEmpty();
    assertThat(event.face()).isEqualTo(Face.NONE);
  }

  @Test
  void pixelPathsAreSeenWhetherOrNotTheyAreTested() {
    ByteBuffer red = ByteBuffer.allocate(4).putInt(0, RED);
    gl.glWindowPos3f(X, Y, 1);
    gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red);
    gl.glAccum(GL_LOAD, 1);
    gl.glAccum(GL_RETURN, 0.2f);
    gl.glCopyPixels(0, 0, 1, 1, GL_COLOR);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, red);
    assertThat(take())
        .extracting(PixelEvent::call, PixelEvent::outcome, e -> e.after().colors().get(0))
        .containsExactly(
            tuple("glDrawPixels", Outcome.WRITTEN, 0xFFFF0000),
            tuple("glAccum", Outcome.WRITTEN, 0x33330000),
            tuple("glCopyPixels", Outcome.WRITTEN, 0),
            tuple("glDrawPixels", Outcome.DEPTH_FAILED, 0));
  }

  @Test
  void framebufferObjectIsFollowedThroughUploadBlitAndTexturing() {
    bindFramebuffer(4, 1);
    color(GREEN);
    fill();
    gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    gl.glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    ByteBuffer blue = ByteBuffer.allocate(4).putInt(0, BLUE);
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, X, Y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, blue);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, 4);
    color(RED);
    quad(0, 0, 2, 2, 0);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glTexCoord2f(1f / SIZE, 1f / SIZE);
    color(WHITE);
    fill();
    assertThat(take())
        .extracting(PixelEvent::call, PixelEvent::framebuffer, e -> e.after().colors().get(0))
        .containsExactly(
            tuple("glEnd", 4, 0xFF00FF00),
            tuple("glBlitFramebuffer", 0, 0xFF00FF00),
            tuple("glTexSubImage2D", 4, 0xFF0000FF),
            tuple("glEnd", 0, 0xFFFF0000));
  }

  @Test
  void eachDrawBufferHasItsColour() {
    bindFramebuffer(1, 2);
    gl.glDrawBuffers(2, new int[] {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    String main = "void main() { gl_FragData[0] = vec4(1, 0, 0, 1); gl_FragData[1] = vec4(0.2); }";
    gl.glUseProgram(Programs.fragment(gl, main));
    fill();
    PixelEvent event = only();
    assertThat(event.shaderColors()).containsExactly(1, 0, 0, 1, 0.2f, 0.2f, 0.2f, 0.2f);
    assertThat(event.after().colors()).containsExactly(0xFFFF0000, 0x33333333);
    assertThat(event.after().depth()).isEmpty();
  }

  @Test
  void selectionDrawsNothing() {
    gl.glSelectBuffer(8, IntBuffer.allocate(8));
    gl.glRenderMode(GL_SELECT);
    fill();
    assertThat(gl.glRenderMode(GL_RENDER)).isEqualTo(1);
    assertThat(take()).isEmpty();
  }
}
