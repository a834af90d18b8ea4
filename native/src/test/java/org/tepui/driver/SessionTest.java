package org.tepui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tepui.api.spi.EntryPoints;

/** Writes calls as {@code queue.h} does, and watches them arrive. */
class SessionTest {
  private final ByteBuffer memory = ByteBuffer.allocate(256).order(ByteOrder.nativeOrder());
  private final List<String> calls = new ArrayList<>();
  private final Session session = new Session(null, recorder(), new CallQueue(memory));

  @Test
  void callsArriveInOrderAndTheLastGivesTheResult() {
    enqueue("glClearDepth", 1).putDouble(0.25);
    enqueue("glNormal3fv", 2).putFloat(1).putFloat(2).putFloat(3);
    enqueue("glIsList", 1).putInt(7);

    assertThat(session.run()).isOne();
    assertThat(calls)
        .containsExactly("glClearDepth[0.25]", "glNormal3fv[1.0, 2.0, 3.0]", "glIsList[7]");
    assertThat(session.run()).isZero();
    assertThat(calls).hasSize(3);
  }

  @Test
  void anExceptionIsLoggedAndLosesNoLaterCall() {
    var log = new ListAppender<ILoggingEvent>();
    log.start();
    var logger = (Logger) Driver.log();
    logger.addAppender(log);
    logger.setAdditive(false);
    enqueue("glEnd", 0);
    enqueue("glIsList", 1).putInt(7);

    assertThat(session.run()).isOne();
    assertThat(log.list)
        .extracting(ILoggingEvent::getFormattedMessage)
        .containsExactly("glEnd failed");
  }

  /** Returns the memory, positioned at the call's arguments. */
  private ByteBuffer enqueue(String function, int words) {
    int used = memory.getInt(0);
    memory.putInt(0, used + 1 + words).position(CallQueue.FIRST_CALL + 8 * used);
    return memory.putInt(List.of(Decoder.NAMES.split(" ")).indexOf(function)).putInt(words);
  }

  private EntryPoints recorder() {
    return (EntryPoints)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {EntryPoints.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("glEnd")) {
                throw new IllegalStateException("a fault in the backend");
              }
              Object[] values =
                  arguments[0] instanceof FloatBuffer v
                      ? new Object[] {v.get(), v.get(), v.get()}
                      : arguments;
              calls.add(method.getName() + Arrays.toString(values));
              return true;
            });
  }
}
