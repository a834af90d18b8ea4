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

  @Test
  void aRectangleIsNoTargetForCompressedBlocks() {
    ByteBuffer block = ByteBuffer.allocate(16);
    int format = GL_COMPRESSED_RGBA_S3TC_DXT3_EXT;
    assertError(
        GL_INVALID_ENUM,
        () ->
            gl.glCompressedTexSubImage2D(
                GL_TEXTURE_RECTANGLE_ARB, 0, 0, 0, 4, 4, format, 16, block));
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
  void theLuminanceOfARenderbufferIsNotRed() {
    int[] bits = new int[1];
    gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    gl.glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_LUMINANCE8_ALPHA8, 4, 4);
    gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);

    gl.glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_RED_SIZE, bits);
    assertThat(bits).containsExactly(0);
    gl.glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_ALPHA_SIZE, bits);
    assertThat(bits).containsExactly(8);
    gl.glGetFramebufferAttachmentParameteriv(
        GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, bits);
    assertThat(bits).containsExactly(0);
  }

  @Test
  void aDotProductInAlphaTakesTheScaleOfAlpha() {
    ByteBuffer texel = ByteBuffer.wrap(new byte[] {(byte) 160, (byte) 128, (byte) 128, 0});
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    gl.glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGBA);
    gl.glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    fill();

    // 4 (160/255 - 1/2 + 2 (128/255 - 1/2)) / 2 = 67/255
    assertPixel(8, 8, 0x86868643, 1);
  }

  @Test
  void aColourGivenAsIntegersReadsBackAsThem() {
    int[] color = {2048, 0, 77, 0};
    gl.glFogiv(GL_FOG_COLOR, color);

    assertThat(getInts(GL_FOG_COLOR, 4)).isEqualTo(color);
  }

  @Test
  void colourIndicesMayComeFromABufferObject() {
    gl.glBindBuffer(GL_ARRAY_BUFFER, 7);
    gl.glIndexPointer(GL_SHORT, 0, 48L);

    assertThat(getInt(GL_INDEX_ARRAY_BUFFER_BINDING)).isEqualTo(7);
  }
}
