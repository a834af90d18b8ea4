package org.tepui.gltest.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.gltest.GlTest;

/** Corners of the specification that random sequences reach only now and then. */
class SettledTest extends GlTest {
  @Test
  void aCompressedProxyChecksTheSizeOfItsData() {
    ByteBuffer blocks = ByteBuffer.allocate(16);
    int format = GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
    assertError(
        GL_INVALID_VALUE,
        () -> gl.glCompressedTexImage2D(GL_PROXY_TEXTURE_2D, 0, format, 4, 4, 0, 8, blocks));
    assertError(
        GL_NO_ERROR,
        () -> gl.glCompressedTexImage2D(GL_PROXY_TEXTURE_2D, 0, format, 4, 4, 0, 16, blocks));
  }

  @ParameterizedTest
  @ValueSource(ints = {GL_CCW, GL_CW})
  void aPolygonWithNoAreaIsABackFace(int winding) {
    gl.glFrontFace(winding);
    gl.glEnable(GL_CULL_FACE);
    gl.glFeedbackBuffer(20, GL_2D, FloatBuffer.allocate(20));
    gl.glRenderMode(GL_FEEDBACK);
    gl.glBegin(GL_TRIANGLES);
    gl.glVertex2f(0, 0);
    gl.glVertex2f(0.5f, 0.5f);
    gl.glVertex2f(0, 0);
    gl.glEnd();

    assertThat(gl.glRenderMode(GL_RENDER)).isZero();
  }

  @Test
  void colourIndicesMayComeFromABufferObject() {
    gl.glBindBuffer(GL_ARRAY_BUFFER, 7);
    gl.glIndexPointer(GL_SHORT, 0, 48L);

    assertThat(getInt(GL_INDEX_ARRAY_BUFFER_BINDING)).isEqualTo(7);
  }
}
