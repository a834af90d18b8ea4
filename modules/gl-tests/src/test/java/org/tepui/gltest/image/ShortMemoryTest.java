package org.tepui.gltest.image;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.GlTest;

/** An image that is a byte short is refused, also before it can reach the system's GL. */
class ShortMemoryTest extends GlTest {
  @Test
  void ofTwoChannels() {
    assertNeeds(14, pixels -> gl.glReadPixels(0, 0, 3, 2, GL_RG, GL_UNSIGNED_BYTE, pixels));
  }

  @Test
  void ofBits() {
    gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 7);
    assertNeeds(7, bits -> gl.glBitmap(10, 2, 0, 0, 0, 0, bits));
  }

  @Test
  void ofLayersWithGaps() {
    gl.glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 3);
    gl.glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
    assertNeeds(
        28,
        texels ->
            gl.glTexImage3D(
                GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels));
  }

  @Test
  void ofATextureThatIsReadBack() {
    gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 3, 2, 0);
    assertNeeds(24, to -> gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, to));
  }

  private void assertNeeds(int bytes, Consumer<ByteBuffer> call) {
    ByteBuffer memory = ByteBuffer.allocate(bytes);
    assertError(GL_NO_ERROR, () -> call.accept(memory));
    memory.limit(bytes - 1);
    if ("jogl".equals(System.getProperty("tepui.backend"))) {
      assertThatThrownBy(() -> call.accept(memory)).isInstanceOf(IndexOutOfBoundsException.class);
    } else {
      assertError(GL_INVALID_OPERATION, () -> call.accept(memory));
    }
  }
}
