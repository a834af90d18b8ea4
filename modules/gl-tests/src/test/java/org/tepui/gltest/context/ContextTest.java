package org.tepui.gltest.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

class ContextTest extends GlTest {
  @Test
  void theImageIsTopDownAndOpaque(@TempDir Path folder) throws IOException {
    color(0xFF000080);
    quad(-1, 0, 1, 1, 0);
    assertThat(context.image().getRGB(0, 0)).isEqualTo(0xFFFF0000);
    assertThat(context.image().getRGB(0, SIZE - 1)).isEqualTo(0xFF000000);
    assertThat(context.imageWithAlpha().getRGB(0, 0)).isEqualTo(0x80FF0000);

    Path file = folder.resolve("frame.png");
    context.writePng(file);
    assertThat(ImageIO.read(file.toFile()).getRGB(0, 0)).isEqualTo(0xFFFF0000);
  }

  @Test
  void theViewportAndScissorStartAtTheFramebufferAndDoNotFollowIt() {
    context.resize(20, 30);
    assertThat(getInts(GL_VIEWPORT, 4)).containsExactly(0, 0, SIZE, SIZE);
    assertThat(getInts(GL_SCISSOR_BOX, 4)).containsExactly(0, 0, SIZE, SIZE);
    assertThat(context.image().getHeight()).isEqualTo(30);
  }

  @Test
  void sharedContextsSeeEachOthersListsAndBuffersButNotTheirState() {
    try (Context other = Context.builder(4, 4).shareWith(context).open()) {
      GL gl2 = other.gl();
      gl2.glBindBuffer(GL_ARRAY_BUFFER, 7);
      gl2.glNewList(5, GL_COMPILE);
      gl2.glColor3f(0, 1, 0);
      gl2.glRectf(-1, -1, 1, 1);
      gl2.glEndList();
      gl2.glFinish();
    }
    context.makeCurrent();
    gl.glCallList(5);
    assertPixel(1, 1, GREEN);
    assertThat(gl.glIsBuffer(7)).isTrue();
    assertThat(getInt(GL_ARRAY_BUFFER_BINDING)).isZero();
  }

  @Test
  void aContextMovesToAnotherThread() {
    color(RED);
    context.release();
    CompletableFuture.runAsync(
            () -> {
              context.makeCurrent();
              fill();
              context.release();
            })
        .join();
    context.makeCurrent();
    assertPixel(1, 1, RED);
  }

  @Test
  @TepuiOnly("the message is Tepui's")
  void aClosedContextSaysSo() {
    Context closed = Context.open(1, 1);
    closed.close();
    closed.close();
    assertThatThrownBy(() -> closed.gl().glFinish()).hasMessage("the context is closed");
    assertThatThrownBy(closed::image).hasMessage("the context is closed");
  }
}
