package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

class FramebufferTest extends ImageTest {
  @Test
  void anEmptyFramebufferLacksAnAttachmentAndRefusesCommands() {
    newFramebuffer();
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    assertError(GL_INVALID_FRAMEBUFFER_OPERATION, () -> gl.glClear(GL_COLOR_BUFFER_BIT));
    assertError(GL_INVALID_FRAMEBUFFER_OPERATION, () -> pixel(0, 0));
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    assertStatus(GL_FRAMEBUFFER_COMPLETE);
  }

  @Test
  @TepuiOnly("llvmpipe raises GL_INVALID_OPERATION")
  void anIncompleteFramebufferRefusesPixelRectangles() {
    newFramebuffer();
    assertError(GL_INVALID_FRAMEBUFFER_OPERATION, () -> drawPixels(0, 0, 1, RED));
    assertError(GL_INVALID_FRAMEBUFFER_OPERATION, () -> gl.glCopyPixels(0, 0, 1, 1, GL_COLOR));
  }

  @Test
  void theStatusFollowsChangesToAttachedObjects() {
    newFramebuffer();
    int texture = newTexture(GL_TEXTURE_2D);
    gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    level(0, GL_RGBA8, 1, RED);
    assertStatus(GL_FRAMEBUFFER_COMPLETE);
    gl.glDeleteTextures(1, new int[] {texture});
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
  }

  @Test
  void anAttachmentMustSuitItsPointAndTheOthers() {
    newFramebuffer();
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_RGBA8);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, SIZE, 4);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 2 * SIZE, 0);
    assertStatus(GL_FRAMEBUFFER_COMPLETE);
  }

  @Test
  void whatIsDrawnToATextureCanBeSampled() {
    int texture = useTexture(GL_RGBA8, 2, repeat(RED, 4));
    newFramebuffer();
    gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    gl.glEnable(GL_SCISSOR_TEST);
    gl.glScissor(1, 0, 1, 2);
    clearTo(GREEN);
    gl.glDisable(GL_SCISSOR_TEST);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
    fillTextured(1);
    assertThat(area(7, 0, 2, 1)).containsExactly(RED, GREEN);
  }

  @Test
  void aLayerOfAVolumeCanBeDrawnTo() {
    int texture = newTexture(GL_TEXTURE_3D);
    gl.glTexImage3D(
        GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba(RED, RED, RED));
    newFramebuffer();
    gl.glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 1);
    clearTo(BLUE);
    assertThat(texels(GL_TEXTURE_3D, 0, 3)).containsExactly(RED, BLUE, RED);
    assertThat(attachment(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER))
        .isEqualTo(1);
    gl.glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 3);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
  }

  @Test
  void theBitCountsFollowTheBoundFramebuffer() {
    newFramebuffer();
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB8);
    assertThat(getInt(GL_STENCIL_BITS)).isZero();
    assertThat(getInt(GL_ALPHA_BITS)).isZero();
    attachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    assertThat(getInt(GL_STENCIL_BITS)).isEqualTo(8);
    assertThat(getInt(GL_DEPTH_BITS)).isEqualTo(24);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
    assertThat(getInt(GL_ALPHA_BITS)).isEqualTo(8);
  }

  @Test
  @TepuiOnly("llvmpipe does not support separate depth and stencil")
  void separateDepthAndStencilBuffersReadBackPacked() {
    newFramebuffer();
    attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16);
    attachRenderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8);
    assertStatus(GL_FRAMEBUFFER_COMPLETE);
    gl.glDrawPixels(
        1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, IntBuffer.wrap(new int[] {0x12345678}));
    IntBuffer packed = IntBuffer.allocate(1);
    gl.glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, packed);
    assertThat(packed.get(0)).isEqualTo(0x12345678);
    assertThat(stencil(0, 0)).isEqualTo(0x78);
  }

  @Test
  void fixedFunctionDrawsToEveryDrawBuffer() {
    newFramebuffer();
    for (int i = 0; i < 3; i++) {
      attachRenderbuffer(GL_COLOR_ATTACHMENT0 + i, GL_RGBA8);
    }
    clearTo(RED);
    gl.glDrawBuffers(3, new int[] {GL_COLOR_ATTACHMENT2, GL_NONE, GL_COLOR_ATTACHMENT1});
    color(GREEN);
    fill();
    for (int i = 0; i < 3; i++) {
      gl.glReadBuffer(GL_COLOR_ATTACHMENT0 + i);
      assertPixel(0, 0, i == 0 ? RED : GREEN);
    }
    assertThat(getInt(GL_DRAW_BUFFER2)).isEqualTo(GL_COLOR_ATTACHMENT1);
  }

  @Test
  void onlyBuffersOfTheBoundFramebufferCanBeSelected() {
    assertError(GL_INVALID_OPERATION, () -> gl.glDrawBuffer(GL_COLOR_ATTACHMENT0));
    assertError(GL_INVALID_OPERATION, () -> gl.glReadBuffer(GL_RIGHT));
    assertError(GL_INVALID_ENUM, () -> gl.glDrawBuffer(GL_FOG));
    newFramebuffer();
    assertError(GL_INVALID_OPERATION, () -> gl.glDrawBuffer(GL_FRONT));
    int[] twice = {GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT1};
    assertError(GL_INVALID_OPERATION, () -> gl.glDrawBuffers(2, twice));
    assertThat(getInt(GL_DRAW_BUFFER)).isEqualTo(GL_COLOR_ATTACHMENT0);
  }

  @Test
  void attachmentsDescribeThemselves() {
    assertThat(attachment(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE))
        .isEqualTo(GL_FRAMEBUFFER_DEFAULT);
    newFramebuffer();
    int name = attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH24_STENCIL8);
    assertThat(attachment(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME))
        .isEqualTo(name);
    assertThat(attachment(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE)).isEqualTo(24);
    assertThat(attachment(GL_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE))
        .isEqualTo(GL_NONE);
    assertError(
        GL_INVALID_OPERATION,
        () -> attachment(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME));
    assertError(
        GL_INVALID_ENUM,
        () -> attachment(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL));
  }

  @Test
  void badAttachmentsRaiseTheirErrors() {
    int texture = newTexture(GL_TEXTURE_2D);
    assertError(
        GL_INVALID_OPERATION, () -> attach(GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0));
    newFramebuffer();
    assertError(GL_INVALID_ENUM, () -> attach(GL_BACK, GL_TEXTURE_2D, texture, 0));
    assertError(GL_INVALID_OPERATION, () -> attach(GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 99, 0));
    assertError(
        GL_INVALID_OPERATION,
        () -> attach(GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_X, texture, 0));
    assertError(GL_INVALID_VALUE, () -> attach(GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 50));
    assertError(GL_INVALID_ENUM, () -> attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_FOG));
    assertError(GL_INVALID_VALUE, () -> attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, -1, 0));
  }

  @Test
  @TepuiOnly("llvmpipe gives OpenGL ES 3, whose rules are wider")
  @WithContext(width = SIZE, height = SIZE, es = true, properties = ERRORS_ARE_FLAGS)
  void openGlEsHasItsOwnRules() {
    newTexture(GL_TEXTURE_2D);
    assertError(GL_INVALID_OPERATION, () -> level(0, GL_RGBA4, 1, RED));
    assertError(GL_INVALID_OPERATION, () -> level(0, GL_RGB, 1, RED));
    assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_TEXTURE_2D));
    assertError(
        GL_INVALID_OPERATION,
        () -> gl.glReadPixels(0, 0, 1, 1, GL_ALPHA, GL_UNSIGNED_BYTE, rgba(0)));
    newFramebuffer();
    assertError(GL_INVALID_ENUM, () -> attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA));
    attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB565);
    assertError(
        GL_INVALID_OPERATION, () -> gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0));
    attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 2 * SIZE, 0);
    assertStatus(GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT);
  }

  private void attach(int attachment, int textarget, int texture, int level) {
    gl.glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, textarget, texture, level);
  }

  private int attachment(int attachment, int pname) {
    int[] value = new int[1];
    gl.glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, attachment, pname, value);
    return value[0];
  }
}
