package org.tepui.junit;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;
import static org.tepui.GL.*;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.GLException;

class WithContextTest extends Kit {
  @WithContext(width = 4, height = 4)
  static class Fresh {
    static final Set<Context> SEEN = ConcurrentHashMap.newKeySet();
    static final CyclicBarrier TOGETHER = new CyclicBarrier(2);

    @RepeatedTest(8)
    void draws(GL gl, Context context) throws Exception {
      assertThat(context.image().getRGB(0, 0)).isEqualTo(0xFF000000);
      int red = 1 + TOGETHER.await(60, SECONDS);
      clear(gl, red);
      assertThat(context.image().getRGB(0, 0)).isEqualTo(0xFF000000 | red << 16);
      SEEN.add(context);
    }
  }

  @Test
  void testsThatRunAtOnceEachHaveAFreshContextWhichIsThenClosed() {
    assertThat(run(Fresh.class, PARALLEL)).isEmpty();
    assertThat(Fresh.SEEN)
        .hasSize(8)
        .allSatisfy(context -> assertThatIllegalStateException().isThrownBy(context::image));
  }

  @Retention(RetentionPolicy.RUNTIME)
  @WithContext(width = 7, es = true)
  @interface OnEs {}

  @WithContext(width = 5, height = 6, stencilBits = 0, samples = 4)
  abstract static class Base {}

  static class Described extends Base {
    @Test
    void inherited(GL gl, Context context) {
      assertThat(context.width() + "x" + context.height()).isEqualTo("5x6");
      assertThat(integer(gl, GL_STENCIL_BITS)).isZero();
      assertThat(integer(gl, GL_SAMPLES)).isEqualTo(4);
    }

    @Test
    @WithContext(
        version = " 1.2 ",
        alphaBits = 0,
        depthBits = 0,
        properties = "tepui.version = 1.5")
    void replaced(GL gl, Context context) {
      assertThat(context.width()).isEqualTo(256);
      assertThat(gl.glGetString(GL_VERSION)).startsWith("1.5");
      assertThat(integer(gl, GL_ALPHA_BITS) + integer(gl, GL_DEPTH_BITS)).isZero();
    }

    @Nested
    class Inner {
      @Test
      void enclosed(Context context) {
        assertThat(context.width()).isEqualTo(5);
      }

      @Test
      @OnEs
      void composed(GL gl) {
        assertThat(gl.glGetString(GL_VERSION)).startsWith("OpenGL ES 2.0");
      }
    }
  }

  @WithContext
  static class Plain {
    @Test
    void defaults(GL gl, Context context) {
      assertThat(context.width() + "x" + context.height()).isEqualTo("256x256");
      assertThat(gl.glGetString(GL_VERSION)).doesNotContain("ES");
      assertThat(
              IntStream.of(GL_ALPHA_BITS, GL_DEPTH_BITS, GL_STENCIL_BITS, GL_SAMPLES)
                  .map(name -> integer(gl, name)))
          .containsExactly(8, 24, 8, 0);
    }
  }

  @Test
  void theDefaultsAreThoseOfTheManual() {
    assertThat(run(Plain.class)).isEmpty();
  }

  @Test
  void theNearestAnnotationDescribesTheContext() {
    assertThat(run(Described.class)).isEmpty();
  }

  @WithContext
  static class Mistaken {
    @Test
    void passesABadEnum(GL gl) {
      gl.glStencilOp(GL_KEEP, GL_LESS, GL_KEEP);
      throw new AssertionError("went on");
    }

    @Test
    void expectsTheError(GL gl) {
      assertThatThrownBy(() -> gl.glLineWidth(-1)).isInstanceOf(GLException.class);
    }
  }

  @Test
  void aGlErrorFailsTheTestAtTheOffendingCallUnlessItIsCaught() {
    Throwable failure = failure(Mistaken.class);

    assertThat(failure)
        .hasMessageStartingWith("GL_INVALID_ENUM in glStencilOp")
        .hasMessageContaining("GL_LESS");
    assertThat(failure.getStackTrace())
        .extracting(StackTraceElement::getMethodName)
        .contains("passesABadEnum");
  }

  @WithContext(properties = "tepui.debug=off")
  static class Quiet {
    @Test
    void readsItsError(GL gl) {
      gl.glEnable(0);
      assertThat(gl.glGetError()).isEqualTo(GL_INVALID_ENUM);
    }

    @Test
    void leavesItsError(GL gl) {
      gl.glLineWidth(-1);
    }

    @Test
    void closesItsContext(Context context) {
      context.close();
    }
  }

  @Test
  void whereErrorsDoNotThrowAnUnreadOneFailsTheTest() {
    assertThat(failure(Quiet.class)).hasMessage("The test left GL_INVALID_VALUE unread");
  }

  @WithContext
  static class SetUp {
    @BeforeEach
    void before(GL gl) {
      gl.glClearStencil(1);
    }

    @Test
    void plain(GL gl) {
      step(gl);
    }

    @Test
    @Timeout(value = 60, unit = SECONDS, threadMode = SEPARATE_THREAD)
    void onAnotherThread(GL gl) {
      step(gl);
    }

    @TestFactory
    Stream<DynamicTest> dynamic(GL gl) {
      return Stream.of(dynamicTest("one", () -> step(gl)));
    }

    @AfterEach
    void after(GL gl) {
      assertThat(integer(gl, GL_STENCIL_CLEAR_VALUE)).isEqualTo(2);
    }

    private static void step(GL gl) {
      gl.glClearStencil(integer(gl, GL_STENCIL_CLEAR_VALUE) + 1);
    }
  }

  @Test
  void setUpTestAndTearDownShareTheContextOnAnyThread() {
    assertThat(run(SetUp.class)).isEmpty();
  }

  @WithContext(width = 4, height = 4)
  static class Stuck {
    static final Semaphore GO_ON = new Semaphore(0);
    static final CompletableFuture<Thread> THREAD = new CompletableFuture<>();
    static volatile Context context;
    static volatile int lastPixel;
    static volatile boolean tornDown;

    @Test
    @Timeout(value = 500, unit = MILLISECONDS, threadMode = SEPARATE_THREAD)
    void outlastsItsTime(Context own) {
      context = own;
      THREAD.complete(Thread.currentThread());
      GO_ON.acquireUninterruptibly();
      clear(own.gl(), 9);
      lastPixel = own.image().getRGB(0, 0);
    }

    @AfterEach
    void after() {
      tornDown = true;
    }
  }

  @Test
  void aTestThatTimesOutKeepsItsContextUntilItsThreadEnds() throws Exception {
    assertThat(failure(Stuck.class)).isInstanceOf(TimeoutException.class);
    assertThat(Stuck.tornDown).isTrue();

    Stuck.GO_ON.release();
    Stuck.THREAD.get(60, SECONDS).join();
    assertThat(Stuck.lastPixel).isEqualTo(0xFF090000);
    assertThatIllegalStateException().isThrownBy(Stuck.context::image);
  }

  @WithContext
  static class Endless {
    @Test
    @Timeout(value = 200, unit = MILLISECONDS)
    void drawsUntilInterrupted(GL gl) {
      while (!Thread.currentThread().isInterrupted()) {
        gl.glRectf(-1, -1, 1, 1);
        gl.glFinish();
      }
    }
  }

  @Test
  void drawingDoesNotSwallowTheInterruptOfATimeout() {
    assertThat(failure(Endless.class)).isInstanceOf(TimeoutException.class);
  }

  static class Impossible {
    @Test
    @WithContext(version = "two")
    void version() {}

    @Test
    @WithContext(version = "9.0")
    void future() {}

    @Test
    @WithContext(width = 0)
    void size() {}

    @Test
    @WithContext(properties = "lenient")
    void property() {}
  }

  @Test
  void aBadAnnotationFailsItsTestWithTheReason() {
    assertThat(run(Impossible.class))
        .map(Throwable::getMessage)
        .hasSize(4)
        .contains(
            "@WithContext has the version \"two\"; expected one such as \"2.1\"",
            "@WithContext has the property \"lenient\"; expected NAME=VALUE",
            "the size is 0x256; expected at least 1x1")
        .anyMatch(message -> message.contains("OpenGL 9.0"));
  }

  @WithContext
  static class TooEarly {
    @BeforeAll
    static void load(GL gl) {}

    @Test
    void never() {}
  }

  @Test
  void thereIsNoContextOutsideATest() {
    assertThat(failure(TooEarly.class))
        .hasMessageStartingWith("Each test has its own GL, so load cannot");
  }
}
