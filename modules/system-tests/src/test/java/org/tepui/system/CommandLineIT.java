package org.tepui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
  @TempDir Path folder;

  @Test
  void helpListsTheCommands() throws Exception {
    assertThat(tepui("--help").succeeded().out())
        .contains("info", "demo", "bench", "replay", "diff", "inspect", "exec", "env");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frobnicate        | is not one of info, demo, bench",
        "bench teapot      | is not one of shadows, paths",
        "bench --threads=0 | --threads must be 1 or more",
        "bench --seconds=0,5 | is not a number such as 0.5",
        "demo --bogus      | Unknown option",
        "info -Dtepui.simd=on | goes before -jar"
      })
  void mistakeGetsAMessageAndStatusTwo(String arguments, String message) throws Exception {
    assertFailure(tepui(arguments.split(" ")), 2, message);
  }

  @Test
  void badSettingListsTheGoodValues() throws Exception {
    Run run = Run.tepui(folder, Map.of("TEPUI_SIMD", "yes"), "demo");
    assertFailure(run, 2, "expected auto, off or on");
  }

  @Test
  @EnabledOnOs(OS.LINUX) // Elsewhere the system's GL needs no DISPLAY.
  void aJoglExampleSaysThatItsBackendIsMissing() throws Exception {
    Run run = Run.tepui(folder, Map.of("TEPUI_BACKEND", "jogl"), "demo", "shadow-volumes");
    assertFailure(run, 1, "DISPLAY is not set");
  }

  @Test
  void unusableFolderGetsAMessageAndStatusOne() throws Exception {
    Files.createFile(folder.resolve("taken"));
    assertFailure(tepui("demo", "--out=taken"), 1, "taken (file already exists)");
  }

  @Test
  void infoWorksFromACopyOfTheJarAlone() throws Exception {
    Files.copy(Run.JAR, folder.resolve("a copy.jar"));
    var command = List.of(Run.JAVA, "-jar", "a copy.jar", "info");
    Run run = Run.of(folder, Map.of("TEPUI_CAPTURE", "app.tcap"), command);
    assertThat(folder.resolve("app.tcap")).as("info records nothing").doesNotExist();
    assertThat(run.succeeded().out())
        .containsPattern("SIMD +on")
        .containsPattern("OpenGL +2.1")
        .containsPattern("renderer +Tepui")
        .contains("OpenGL ES 2.0", "jogl: ");
  }

  @Test
  void jarHasNoClassOrServiceThatAHostCouldAlsoHave() throws Exception {
    try (var jar = new JarFile(Run.JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
          .filteredOn(name -> !name.startsWith("META-INF/") || name.contains("/services/"))
          .isNotEmpty()
          .filteredOn(name -> !name.matches("org/tepui/.*|META-INF/services/org\\.tepui\\..*"))
          .isEmpty();
    }
  }

  @Test
  void benchTimesTepuiAloneWithNoDisplay() throws Exception {
    Run run = tepui("bench", "chart", "--peer=none", "--warm-up=0", "--seconds=0.01", "--out=.");
    assertThat(run.succeeded().out()).startsWith("Tepui").containsPattern("chart +\\d+\\.\\d\\d");
    assertThat(folder.resolve("chart-tepui.png")).isNotEmptyFile();
  }

  @Test
  void benchSaysWhatToDoWhenXvfbIsMissing() throws Exception {
    Run run = Run.tepui(folder, Map.of("PATH", folder.toString()), "bench");
    assertFailure(run, 1, "--peer=none");
  }

  @Test
  @Tag("peers")
  void benchStartsADisplayAndChecksPicturesAgainstLlvmpipe() throws Exception {
    Run run = tepui("bench", "shadows", "evaluators", "blur", "--warm-up=0", "--seconds=0.001");
    assertThat(run.succeeded().out()).contains("beside llvmpipe", "blur", "geometric mean");
  }

  private Run tepui(String... arguments) throws Exception {
    return Run.tepui(folder, Map.of(), arguments);
  }

  private static void assertFailure(Run run, int status, String message) {
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("tepui: ").contains(message).doesNotContain("\tat ");
  }
}
