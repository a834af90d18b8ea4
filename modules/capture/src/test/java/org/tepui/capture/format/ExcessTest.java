package org.tepui.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Profile;
import org.tepui.capture.Captures;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.ReplayedContext;
import org.tepui.capture.replay.Replayer;

/** Replays of captures that are sound as files, but ask for something extreme or out of order. */
class ExcessTest {
  private final List<Event> events =
      new ArrayList<>(
          List.of(
              new Event.NewDrawable(1, Config.DEFAULT, 4, 4),
              new Event.NewContext(1, 0, Profile.GL_2_1, Config.DEFAULT, false, false, "swrast"),
              new Event.MakeCurrent(1, 1, 1)));

  @TempDir Path folder;

  @Test
  void roomForAnAnswerIsNotAllocatedInFull() throws Exception {
    call("glCreateShader", GL_VERTEX_SHADER, 1);
    call("glGetShaderInfoLog", 1, Integer.MAX_VALUE, null, room(Type.BYTES, 1 << 28));
    call("glSelectBuffer", 2_000_000_000, room(Type.INTS, 2_000_000_000));
    call("glGenTextures", 2_000_000_000, room(Type.INTS, 2_000_000_000));
    assertThat(errors())
        .containsExactly(GL_NO_ERROR, GL_NO_ERROR, GL_NO_ERROR, GL_INVALID_OPERATION);
  }

  @Test
  void anImageThatIsRefusedKeepsItsErrorAndIsNotReadAtTheSizeItAskedFor() throws Exception {
    var none = new Address.Offset(0);
    call("glBindTexture", GL_TEXTURE_2D, 1);
    call("glTexImage2D", GL_TEXTURE_2D, 0, GL_RGBA, 6, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, none);
    call("glTexImage2D", GL_TEXTURE_2D, 0, GL_RGBA, 900, 900, 0, GL_RGBA, GL_LESS, none);
    call("glBindFramebuffer", GL_FRAMEBUFFER, 1);
    call("glFramebufferTexture2D", GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    call("glClear", GL_COLOR_BUFFER_BIT);

    assertThat(errors()).containsExactly(0, 0, GL_INVALID_ENUM, 0, 0, 0);
    try (var replayer = new Replayer(capture(), Captures.SWRAST)) {
      assertThat(replayer.pictureAfter(6).size()).isEqualTo("6x2");
    }
  }

  private static Elements room(Type type, int room) {
    return new Elements(type, room, new byte[0]);
  }

  private void call(String function, Object... values) {
    events.add(new Call(0, 1, Function.named(function), values));
  }

  private Capture capture() throws IOException {
    return Capture.open(Files.write(folder.resolve("x.tcap"), FuzzInputs.write(events)));
  }

  /** The error flag after each call of a replay. */
  private List<Integer> errors() throws IOException {
    List<Integer> errors = new ArrayList<>();
    try (var replayer = new Replayer(capture(), Captures.SWRAST)) {
      replayer.runTo(
          Long.MAX_VALUE,
          new Replayer.Listener() {
            @Override
            public void after(Call call, ReplayedContext context) {
              errors.add(context.takeError());
            }
          });
    }
    return errors;
  }
}
