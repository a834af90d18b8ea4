package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.Context;

/** Arrays and buffers that are not what the call needs, and objects that are gone. */
class BadMemoryTest extends SurvivalTest {
  @Test
  void aShortVectorIsAnErrorAndSetsNothing() {
    assertError(GL_INVALID_OPERATION, () -> gl.glColor4fv(new float[3]));
    assertError(GL_INVALID_OPERATION, () -> gl.glColor3ubv((byte[]) null));
    assertError(GL_INVALID_OPERATION, () -> gl.glLoadMatrixd(new double[15]));
    assertError(GL_INVALID_OPERATION, () -> gl.glRectfv(new float[2], new float[1]));
    assertThat(getFloats(GL_CURRENT_COLOR, 4)).containsOnly(1);
    assertThat(messages.get(0))
        .isEqualTo("GL_INVALID_OPERATION in glColor4fv: v has room for 3 values; the call needs 4");
  }

  @Test
  void aShortVectorInAListFailsWhenTheListRuns() {
    gl.glNewList(1, GL_COMPILE);
    gl.glVertex3fv(new float[2]);
    gl.glEndList();
    assertError(GL_INVALID_OPERATION, () -> gl.glCallList(1));
  }

  @Test
  void aShortBufferIsAnErrorAndIsLeftAlone() {
    int[] three = {7, 7, 7};
    assertError(GL_INVALID_OPERATION, () -> gl.glGetIntegerv(GL_VIEWPORT, three));
    assertError(GL_INVALID_OPERATION, () -> gl.glGenTextures(4, three));
    assertError(
        GL_INVALID_OPERATION,
        () -> gl.glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, IntBuffer.wrap(three)));
    assertError(GL_INVALID_OPERATION, () -> gl.glGetPointerv(GL_COLOR_ARRAY_POINTER, new long[0]));
    assertThat(three).containsOnly(7);
  }

  @Test
  void aReadOnlyBufferTakesNoResults() {
    IntBuffer fixed = IntBuffer.allocate(64).asReadOnlyBuffer();
    assertError(GL_INVALID_OPERATION, () -> gl.glGetIntegerv(GL_VIEWPORT, fixed));
    assertError(GL_INVALID_OPERATION, () -> gl.glSelectBuffer(64, fixed));
    assertError(
        GL_INVALID_OPERATION, () -> gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, fixed));
  }

  @Test
  void aNullNameIsAnError() {
    int program = gl.glCreateProgram();
    assertError(GL_INVALID_VALUE, () -> gl.glBindAttribLocation(program, 0, null));
    assertError(GL_INVALID_VALUE, () -> gl.glGetUniformLocation(program, null));
  }

  @Test
  void sizesThatOverflowDoNotPassForSmallOnes() {
    ByteBuffer small = ByteBuffer.allocate(1024);
    assertError(
        GL_INVALID_OPERATION,
        () -> gl.glReadPixels(0, 0, 1 << 16, 1 << 16, GL_RGBA, GL_UNSIGNED_BYTE, small));
    assertError(
        GL_INVALID_OPERATION, () -> gl.glDrawElements(GL_POINTS, 1 << 30, GL_UNSIGNED_INT, small));
    gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, 1 << 30);
    gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, 1 << 30);
    assertError(GL_INVALID_OPERATION, () -> gl.glDrawPixels(1, 1, GL_RGBA, GL_FLOAT, small));
    gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
    gl.glBufferData(GL_ARRAY_BUFFER, 16, null, GL_STATIC_DRAW);
    assertError(
        GL_INVALID_VALUE, () -> gl.glBufferSubData(GL_ARRAY_BUFFER, 8, Long.MAX_VALUE, small));
    assertError(
        GL_OUT_OF_MEMORY, () -> gl.glBufferData(GL_ARRAY_BUFFER, 1L << 32, null, GL_STATIC_DRAW));
  }

  @Test
  void verticesPastTheArrayAreAtTheOrigin() {
    useTriangleArray();
    gl.glPointSize(2);
    gl.glDrawElements(GL_POINTS, 2, GL_UNSIGNED_INT, IntBuffer.wrap(new int[] {3, -1}));
    assertPixel(SIZE / 2, SIZE / 2, WHITE);
    assertThat(Arrays.stream(pixels()).filter(pixel -> pixel == WHITE)).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(longs = {Long.MAX_VALUE - 3, Long.MIN_VALUE, 1L << 32})
  void anArrayAtAnOffsetThatOverflowsHasNoVertices(long offset) {
    gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
    gl.glVertexPointer(4, GL_FLOAT, 0, offset);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glPointSize(2);
    gl.glDrawArrays(GL_POINTS, 0, 1);
    assertPixel(SIZE / 2, SIZE / 2, WHITE);
  }

  @Test
  void indicesPastTheirBufferDrawNothing() {
    useTriangleArray();
    gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 1);
    gl.glBufferData(
        GL_ELEMENT_ARRAY_BUFFER, 3, ByteBuffer.wrap(new byte[] {0, 1, 2}), GL_STATIC_DRAW);
    gl.glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, 0);
    assertThat(pixels()).containsOnly(CLEAR);
    assertThat(messages).singleElement().asString().contains("past the end of buffer 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_LINE_STRIP, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_QUAD_STRIP})
  void aMultiDrawMayEndAtTheLastInteger(int mode) {
    useTriangleArray();
    int last = Integer.MAX_VALUE;
    gl.glMultiDrawArrays(mode, new int[] {last - 5, last - 1, last}, new int[] {9, 9, 9}, 3);
    assertThat(pixels()).containsOnly(CLEAR);
  }

  @Test
  void anArrayWhoseBufferIsDeletedIsAnError() {
    gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
    gl.glBufferData(GL_ARRAY_BUFFER, 64, null, GL_STATIC_DRAW);
    gl.glVertexPointer(2, GL_FLOAT, 0, 8);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glDeleteBuffers(1, new int[] {1});
    assertError(GL_INVALID_OPERATION, () -> gl.glDrawArrays(GL_TRIANGLES, 0, 3));
  }

  @Test
  void aTextureDeletedAfterItsDrawIsStillDrawn() {
    Drawing.texture(gl, 1, 1, ByteBuffer.wrap(new byte[] {-1, 0, 0, -1}));
    gl.glEnable(GL_TEXTURE_2D);
    fill();
    gl.glDeleteTextures(1, new int[] {1});
    assertThat(pixels()).containsOnly(RED);
  }

  @Test
  void theNamesOfAnotherContextMeanNothing() {
    int foreign =
        inFreshContext(
            Context.builder(1, 1),
            () -> {
              gl.glBindTexture(GL_TEXTURE_2D, 1);
              return gl.glCreateProgram();
            });
    assertError(GL_INVALID_VALUE, () -> gl.glUseProgram(foreign));
    assertError(GL_INVALID_OPERATION, () -> Drawing.drawToTexture(gl, 1));
  }

  @Test
  void aTextureThatIsSampledWhileDrawnToReadsAsItWasBeforeTheDraw() {
    int size = 256;
    int[] texels = IntStream.range(0, size * size).toArray();
    Drawing.texture(gl, 1, size, IntBuffer.wrap(texels));
    Drawing.drawToTexture(gl, 1);
    gl.glViewport(0, 0, size, size);
    String turn =
        "uniform sampler2D t;"
            + "void main() { gl_FragColor = texture2D(t, 1.0 - gl_FragCoord.xy / 256.0); }";
    gl.glUseProgram(Drawing.program(gl, Drawing.VERTEX, turn));
    Drawing.cover(gl);
    gl.glReadPixels(0, 0, size, size, GL_RGBA, GL_UNSIGNED_BYTE, IntBuffer.wrap(texels));
    assertThat(texels).isEqualTo(IntStream.range(0, size * size).map(i -> 0xFFFF - i).toArray());
  }
}
