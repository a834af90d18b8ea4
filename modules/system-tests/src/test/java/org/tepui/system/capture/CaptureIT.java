package org.tepui.system.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Profile;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.CaptureWriter;
import org.tepui.capture.format.Event;
import org.tepui.capture.format.Function;
import org.tepui.picture.Png;
import org.tepui.system.Run;
import org.tepui.system.driver.Programs;

/** Captures of whole programs, and the commands that use them. */
class CaptureIT {
  private static final String JAR_AND_TESTS =
      Run.JAR + File.pathSeparator + Run.ROOT.resolve("modules/system-tests/target/test-classes");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aSceneReplaysWithAllItsData(Scene scene) throws Exception {
    RoundTrip.check(scene, folder.resolve("scene.tcap"), "swrast", "swrast");
  }

  @Test
  @Tag("peers")
  void theScenesGoFromAnyBackendToAnyOther() throws Exception {
    String classPath = System.getProperty("java.class.path");
    Programs.onLlvmpipe(folder)
        .runInXvfb(Run.JAVA, "-cp", classPath, RoundTrip.class.getName())
        .succeeded();
  }

  @Test
  void aProgramThatEndsLeavesAWholeCapture() throws Exception {
    program("end", "-Dtepui.capture=a.tcap");

    Run replay = tepui("replay", "a.tcap", "--png", "out/last.png").succeeded();
    assertThat(replay.out()).contains("frame 2 of 2, 64x48");
    assertThat(replay.err()).isEmpty();
    assertThat(colors("out/last.png")).isEqualTo(colors("live.png"));

    Run first = tepui("replay", "a.tcap", "--frame", "1", "--list", "--png", "first.png");
    assertThat(first.succeeded().out())
        .contains("1 glClearColor(1, 0, 0, 1)")
        .doesNotContain("\n3 ");
    assertThat(colors("first.png")).containsOnly(0xFFFF0000);

    assertFailure(tepui("replay", "a.tcap", "--frame", "3"), 2, "has 4 calls and 2 frames");
    assertFailure(tepui("diff", "a.tcap"), 2, "DISPLAY is not set");
    byte[] bytes = Files.readAllBytes(folder.resolve("a.tcap"));
    bytes[bytes.length / 2]++;
    Files.write(folder.resolve("a.tcap"), bytes);
    assertFailure(tepui("replay", "a.tcap", "--png", "no.png"), 1, "a.tcap is damaged at byte");
  }

  @Test
  void aProgramThatDiesLeavesACaptureThatReplaysUpToTheCut() throws Exception {
    Run.of(folder, Map.of("TEPUI_CAPTURE", "a.tcap"), java("halt")).succeeded();

    Run replay = tepui("replay", "a.tcap", "--png", "last.png").succeeded();
    assertThat(replay.err()).contains("a.tcap is cut short after call 4");
    assertThat(colors("last.png")).isEqualTo(colors("live.png"));
  }

  @Test
  void aCaptureThatCannotBeWrittenGetsOneMessageAndTheProgramGoesOn() throws Exception {
    Run run = program("end", "-Dtepui.capture=absent/a.tcap");
    assertThat(run.err())
        .hasLineCount(1)
        .contains("cannot write", "a.tcap (No such file or directory);");
    assertThat(colors("live.png")).containsOnly(0xFF00FF00);
  }

  @Test
  void withoutThePropertyNoClassOfCaptureIsLoaded() throws Exception {
    assertThat(program("end", "-Xlog:class+load").out())
        .contains("org.tepui.Context")
        .doesNotContain("org.tepui.capture", "spi.Layer");
  }

  @Test
  @Tag("peers")
  void diffFindsTheDrawThatLlvmpipeDoesOtherwise() throws Exception {
    program("end", "-Dtepui.capture=same.tcap");
    program("differ", "-Dtepui.capture=planted.tcap");

    assertThat(diff("same.tcap").succeeded().out()).contains("agree on 4 calls and 2 frames");
    Run planted = diff("planted.tcap");
    assertThat(planted.status()).as(planted.err()).isEqualTo(1);
    assertThat(planted.out()).startsWith("colour differs after call 13: glRectf(0, 0, 1, 1)");
    assertThat(folder.resolve("tepui-out/planted-diff.html")).content().contains("gl_FragColor");
    assertThat(diff("planted.tcap", "--budget=25%").succeeded().out())
        .contains("The budget let up to 768 pixels of a buffer be apart");
  }

  @Test
  @Tag("peers")
  void llvmpipeDrawsTheStoredSampleAlike() throws Exception {
    Path sample =
        Run.ROOT.resolve("modules/capture/src/test/resources/org/tepui/capture/sample.tcap");
    assertThat(diff(sample.toString(), "--tolerance=0", "--budget=0").succeeded().out())
        .startsWith("swrast and jogl agree");
  }

  @Test
  void aReplayThatFillsTheHeapEndsWithAMessage() throws Exception {
    try (var writer = new CaptureWriter(Files.newOutputStream(folder.resolve("big.tcap")), 0)) {
      writer.write(new Event.NewContext(1, 0, Profile.GL_2_1, Config.DEFAULT, false, false, ""));
      byte[] piece = new byte[Event.PIECE];
      for (long i = 0; i < 4096; i++) {
        writer.write(new Event.Memory(1, i * piece.length, piece));
      }
      writer.write(new Call(0, 1, Function.named("glFlush"), new Object[0]));
      writer.end();
    }
    var command = List.of(Run.JAVA, "-Xmx32m", "-jar", "" + Run.JAR, "replay", "big.tcap");
    assertFailure(Run.of(folder, Map.of("TEPUI_THREADS", "1"), command), 1, "has no memory left");
  }

  @ParameterizedTest
  @ValueSource(strings = {"replay big.tcap", "inspect big.tcap --pixel=0,0"})
  void aReplayWithLessMemoryThanItsProgramSaysSo(String arguments) throws Exception {
    String file = folder.resolve("big.tcap").toString();
    try (Context context = Context.builder(1, 1).property("tepui.capture", file).open()) {
      context.gl().glBindBuffer(GL.GL_ARRAY_BUFFER, 1);
      context.gl().glBufferData(GL.GL_ARRAY_BUFFER, 40 << 20, null, GL.GL_STATIC_DRAW);
      context.gl().glClear(GL.GL_COLOR_BUFFER_BIT);
    }
    var command = new ArrayList<>(List.of(Run.JAVA, "-Xmx32m", "-jar", "" + Run.JAR));
    command.addAll(List.of(arguments.split(" ")));
    assertThat(Run.of(folder, Map.of(), command).err()).contains("call 2 gives GL_OUT_OF_MEMORY");
  }

  private Run program(String ending, String flag) throws Exception {
    List<String> command = java(ending);
    command.add(1, flag);
    return Run.of(folder, Map.of(), command).succeeded();
  }

  private static List<String> java(String ending) {
    return new ArrayList<>(
        List.of(Run.JAVA, "-cp", JAR_AND_TESTS, Program.class.getName(), ending));
  }

  private Run diff(String... arguments) throws Exception {
    var command = new ArrayList<>(List.of(Run.JAVA, "-jar", "" + Run.JAR, "diff"));
    command.addAll(List.of(arguments));
    return Programs.onLlvmpipe(folder).runInXvfb(command.toArray(String[]::new));
  }

  private Run tepui(String... arguments) throws Exception {
    return Run.tepui(folder, Map.of(), arguments);
  }

  private int[] colors(String png) throws Exception {
    return Png.read(folder.resolve(png)).colors();
  }

  private static void assertFailure(Run run, int status, String message) {
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).startsWith("tepui: ").contains(message).doesNotContain("\tat ");
  }
}
