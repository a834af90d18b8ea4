package org.tepui.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Profile;

/** What the reader makes of files that are cut, damaged, newer or hostile. */
class DamageTest {
  private static final int HEADER = 12;
  private static final Event CONTEXT =
      new Event.NewContext(1, 0, Profile.GL_2_1, Config.DEFAULT, false, false, "swrast");

  private record Reading(List<String> calls, boolean cut) {}

  private final byte[] whole = threeChunks();

  DamageTest() throws IOException {}

  @Test
  void aFileCutAnywhereGivesTheCallsBeforeTheCutAndSaysSo() throws Exception {
    Reading all = read(whole);
    assertThat(all)
        .isEqualTo(new Reading(List.of("glCallList(0)", "glCallList(1)", "glCallList(2)"), false));
    for (int length = HEADER; length < whole.length; length++) {
      Reading part = read(Arrays.copyOf(whole, length));
      assertThat(part.cut).isTrue();
      assertThat(part.calls).isEqualTo(all.calls.subList(0, part.calls.size()));
    }
    assertThat(read(Arrays.copyOf(whole, whole.length - 1)).calls).isEqualTo(all.calls);
  }

  @Test
  void aChunkThatIsCutInHalfGivesAboutHalfOfItsCalls() throws Exception {
    var random = new Random(1);
    List<Event> events = new ArrayList<>(List.of(CONTEXT));
    for (int i = 0; i < 1000; i++) {
      events.add(new Call(0, 1, Function.named("glCallList"), new Object[] {random.nextInt()}));
    }
    byte[] file = FuzzInputs.write(events);
    Reading half = read(Arrays.copyOf(file, file.length / 2));
    assertThat(half.cut).isTrue();
    assertThat(half.calls)
        .hasSizeBetween(450, 500)
        .isEqualTo(read(file).calls.subList(0, half.calls.size()));
  }

  @Test
  void anyFlippedBitIsRefused() {
    for (int bit = 0; bit < 8 * whole.length; bit++) {
      byte[] damaged = whole.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertRefused(
          damaged,
          bit < 64
              ? "is not a Tepui capture"
              : bit < 8 * HEADER ? "version" : "is damaged at byte");
    }
  }

  @Test
  void aLostChunkIsRefused() {
    int second = HEADER + Format.CHUNK_HEAD + Format.words(whole).getInt(HEADER);
    var rest = new ByteArrayOutputStream();
    rest.write(whole, 0, HEADER);
    rest.write(whole, second, whole.length - second);
    assertRefused(rest.toByteArray(), "is damaged at byte 12");
  }

  @Test
  void whatALaterVersionMayWriteAsksForOne() throws Exception {
    whole[8] = 2;
    assertRefused(whole, "needs a newer Tepui: its format has version 2");
    assertRefused(
        records(out -> out.unsigned(Format.FUNCTION).text("glDispatchCompute").text("III")),
        "needs a newer Tepui: it calls glDispatchCompute");
    assertRefused(records(out -> out.unsigned(Format.NOTE - 1)), "needs a newer Tepui");
    assertRefused(
        records(out -> out.unsigned(Format.NEW_CONTEXT).unsigned(0).flag(false).unsigned(33)),
        "needs a newer Tepui: it uses OpenGL 3.3");
  }

  @Test
  void aLaterVersionsNotesAreSkipped() throws Exception {
    byte[] file = records(out -> out.unsigned(Format.NOTE).blob(blob(7)).unsigned(Format.END));
    assertThat(read(file)).isEqualTo(new Reading(List.of(), false));
  }

  @Test
  void lengthsAndNamesAreNotTrusted() throws Exception {
    assertRefused(new byte[0], "is not a Tepui capture");
    assertRefused(
        records(out -> out.unsigned(Format.MEMORY).signed(1).unsigned(0).unsigned(1L << 40)),
        "runs past the end");
    assertRefused(
        records(out -> out.unsigned(Format.MEMORY).signed(1).unsigned(0).unsigned(1)),
        "did not come before");
    assertRefused(records(out -> out.unsigned(Format.SWAP).unsigned(3)), "drawable 3 is used");
  }

  @Test
  void aHeadAloneTakesNoMemoryForItsChunk() throws Exception {
    byte[] head = new byte[Format.CHUNK_HEAD];
    Format.words(head).putInt(Format.MAX_CHUNK).putInt(Format.MAX_CHUNK);
    Format.words(head).putInt(head.length - Integer.BYTES, Format.headChecksum(head, HEADER));
    byte[] file = Arrays.copyOf(whole, HEADER + head.length);
    System.arraycopy(head, 0, file, HEADER, head.length);
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long before = thread.getCurrentThreadAllocatedBytes();
    Reading reading = read(file);
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(Format.MAX_CHUNK / 8);
    assertThat(reading).isEqualTo(new Reading(List.of(), true));
  }

  @Test
  void blobsOutlastTheWindowOfRecentOnes() throws Exception {
    int blobs = 600;
    var file = new ByteArrayOutputStream();
    try (var writer = new CaptureWriter(file, 0)) {
      for (int i = 0; i < 2 * blobs; i++) {
        writer.write(new Event.Memory(1, 0, blob(i < blobs ? i : 2 * blobs - 1 - i)));
      }
      writer.end();
    }
    try (var reader = new CaptureReader(new ByteArrayInputStream(file.toByteArray()), "x")) {
      for (int i = 0; i < 2 * blobs; i++) {
        byte[] bytes = ((Event.Memory) reader.next()).bytes();
        assertThat(Arrays.equals(bytes, blob(i < blobs ? i : 2 * blobs - 1 - i))).isTrue();
      }
    }
  }

  private static byte[] blob(int number) {
    return Format.words(new byte[Event.PIECE]).putInt(number).array();
  }

  private static void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(CaptureException.class)
        .hasMessageStartingWith("x.tcap ")
        .hasMessageContaining(message);
  }

  private static Reading read(byte[] bytes) throws IOException {
    List<String> calls = new ArrayList<>();
    try (var reader = new CaptureReader(new ByteArrayInputStream(bytes), "x.tcap")) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (event instanceof Call call) {
          calls.add(call.toString());
        }
      }
      return new Reading(calls, reader.isCut());
    }
  }

  private static byte[] threeChunks() throws IOException {
    var file = new ByteArrayOutputStream();
    try (var writer = new CaptureWriter(file, 0)) {
      writer.write(CONTEXT);
      for (int list = 0; list < 3; list++) {
        writer.write(new Call(0, 1, Function.named("glCallList"), new Object[] {list}));
        writer.flush();
      }
      writer.end();
    }
    return file.toByteArray();
  }

  private static byte[] records(Consumer<Output> records) throws IOException {
    var out = new Output();
    records.accept(out);
    return FuzzInputs.asFile(Arrays.copyOf(out.bytes(), out.size()));
  }
}
