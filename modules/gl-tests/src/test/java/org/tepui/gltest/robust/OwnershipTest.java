package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tepui.GL.*;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.tepui.Context;

/** Use from the wrong thread, and after close. */
class OwnershipTest extends SurvivalTest {
  @Test
  void anotherThreadIsRefusedAndToldWhoHasTheContext() {
    String owner = Thread.currentThread().getName();
    gl.glBegin(GL_POINTS);
    for (Runnable use : uses(context)) {
      assertThatThrownBy(() -> onAnotherThread(use))
          .cause()
          .isInstanceOf(IllegalStateException.class)
          .hasMessageStartingWith("the context is current on the thread \"" + owner + "\"");
    }
    assertThatThrownBy(() -> onAnotherThread(context::close))
        .hasCauseInstanceOf(IllegalStateException.class);
    gl.glEnd();
    assertThat(pixels()).containsOnly(CLEAR);
  }

  @Test
  void aReleasedContextMustBeMadeCurrentAgain() {
    context.release();
    context.release();
    assertThatThrownBy(gl::glFinish).hasMessageEndingWith("call makeCurrent() first");
    context.makeCurrent();
  }

  @Test
  void aThreadThatEndsGivesItsContextUp() throws Exception {
    context.release();
    onAnotherThread(
        () -> {
          context.makeCurrent();
          fill();
        });
    context.makeCurrent();
    assertThat(pixels()).containsOnly(WHITE);
  }

  @Test
  void anyThreadMayCloseAReleasedContext() throws Exception {
    Context other = Context.open(1, 1);
    other.release();
    onAnotherThread(other::close);
    assertThatThrownBy(other::makeCurrent).hasMessage("the context is closed");
  }

  @Test
  void aClosedContextRefusesEverythingEvenWhileCompilingAList() {
    Context closed = Context.open(3, 2);
    Context.Builder sharer = Context.builder(1, 1).shareWith(closed);
    closed.gl().glNewList(1, GL_COMPILE);
    closed.close();
    for (Runnable use : uses(closed)) {
      assertThatThrownBy(use::run)
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("the context is closed");
    }
    assertThatThrownBy(sharer::open).hasMessage("the context is closed");
    assertThat(closed.width()).isEqualTo(3);
  }

  @Test
  void impossibleWishesAreRefusedClearly() {
    assertThatThrownBy(() -> Context.open(1 << 16, 1 << 16)).hasMessageContaining("up to 8192");
    assertThatThrownBy(() -> context.resize(Integer.MAX_VALUE, 1)).hasMessageContaining("8192");
    assertThatThrownBy(() -> Context.builder(1, 1).version(1, 10))
        .hasMessage("the version is 1.10; expected one such as 2.0");
    assertThat(context.image().getWidth()).isEqualTo(SIZE);
  }

  private static List<Runnable> uses(Context context) {
    return List.of(
        () -> context.gl().glVertex2f(0, 0),
        () -> context.gl().glColor3fv(new float[0]),
        context.gl()::glGetError,
        context::image,
        () -> context.resize(1, 1),
        () -> context.watchPixel(0, 0),
        context::makeCurrent,
        context::release);
  }

  private static void onAnotherThread(Runnable use)
      throws InterruptedException, ExecutionException {
    FutureTask<Void> task = new FutureTask<>(use, null);
    Thread thread = new Thread(task);
    thread.start();
    thread.join();
    task.get();
  }
}
