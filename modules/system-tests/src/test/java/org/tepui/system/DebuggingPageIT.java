package org.tepui.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;
import org.tepui.picture.Png;
import org.tepui.system.driver.Programs;

/** Takes the steps of docs/debugging.md, with the code and the commands that stand there. */
class DebuggingPageIT {
  private static final Path PAGE = Run.ROOT.resolve("docs/debugging.md");
  private static final Path IMAGES = Run.ROOT.resolve("docs/images");
  private static final Path EXAMPLE =
      Run.ROOT.resolve("examples/src/main/java/org/tepui/examples/BrokenHalo.java");
  private static final String IMPORTS =
      "import org.junit.jupiter.api.Test; import org.tepui.GL; import org.tepui.junit.*;\n";

  /** A line of a console block that starts with a prompt, and the lines after it. */
  private record Step(String command, String output) {
    boolean needsSystemGl() {
      return command.contains(" diff ");
    }
  }

  @TempDir Path folder;
  private String page;
  private String example;

  @BeforeEach
  void read() throws IOException {
    page = Files.readString(PAGE).replace("\r", "");
    example = Files.readString(EXAMPLE).replace("\r", "");
  }

  @Test
  void screenshotTestFailsAsQuotedAndLeavesAReport() throws Exception {
    Events tests = runScreenshotTest(example);

    tests.assertStatistics(counts -> counts.failed(1));
    TestExecutionResult result =
        tests.failed().list().get(0).getRequiredPayload(TestExecutionResult.class);
    String message = result.getThrowable().orElseThrow().getMessage();
    assertThat(message.replace(folder.toUri().toString(), ".../"))
        .isEqualTo(blocks("text").get(0).strip());
    Path written = folder.resolve("target/screenshots/HaloTest");
    assertThat(written.resolve("secondFrame.html")).isNotEmptyFile();
    assertIsTheWrongPicture(written.resolve("secondFrame-actual.png"));
  }

  @Test
  void commandsPrintWhatIsQuoted() throws Exception {
    List<Step> steps = steps().stream().filter(step -> !step.needsSystemGl()).toList();
    assertThat(steps).hasSize(5);
    for (Step step : steps) {
      take(step);
    }
    assertIsTheWrongPicture(folder.resolve("halo.png"));
    assertIsTheWrongPicture(folder.resolve("replayed.png"));
  }

  @Test
  @Tag("peers")
  void diffAgreesAsQuoted() throws Exception {
    take(steps().get(0));
    take(steps().stream().filter(Step::needsSystemGl).findFirst().orElseThrow());
  }

  @Test
  void fixMakesTheScreenshotTestPass() throws Exception {
    runScreenshotTest(fixed()).assertStatistics(counts -> counts.succeeded(1).failed(0));
  }

  @Test
  @Tag("peers")
  void llvmpipeDrawsTheExpectedPicture() throws Exception {
    Files.writeString(folder.resolve("BrokenHalo.java"), fixed().replaceFirst("package .*;", ""));
    Programs.onLlvmpipe(folder)
        .runInXvfb(Run.JAVA, "-Dtepui.backend=jogl", "-cp", "" + Run.JAR, "BrokenHalo.java")
        .succeeded();
    assertThat(Png.read(folder.resolve("halo.png")).colors())
        .isEqualTo(Png.read(IMAGES.resolve("halo-expected.png")).colors());
  }

  /** The example, with the page's patch. */
  private String fixed() {
    String patch = blocks("diff").get(0);
    String before = patch.replaceAll("(?m)^\\+.*\n", "").replaceAll("(?m)^.", "");
    String after = patch.replaceAll("(?m)^-.*\n", "").replaceAll("(?m)^.", "");
    return example.replace(before, after);
  }

  private void take(Step step) throws Exception {
    String[] pipe = step.command().split(" \\| grep ", -1);
    List<String> command = new ArrayList<>();
    Map<String, String> paths = Map.of("java", Run.JAVA, "tepui.jar", Run.JAR.toString());
    for (String word : pipe[0].split(" ", -1)) {
      command.add(paths.getOrDefault(word, word));
    }
    Run run =
        step.needsSystemGl()
            ? Programs.onLlvmpipe(folder).runInXvfb(command.toArray(String[]::new))
            : Run.of(folder, Map.of(), command);
    run.succeeded();
    assertThat(run.out().lines().filter(line -> pipe.length == 1 || line.contains(pipe[1])))
        .as(step.command())
        .containsExactlyElementsOf(step.output().lines().toList());
  }

  /** Compiles the page's test with a version of the example, and runs it. */
  private Events runScreenshotTest(String source) throws Exception {
    Path stored = Files.createDirectories(folder.resolve("stored/HaloTest"));
    Files.copy(IMAGES.resolve("halo-expected.png"), stored.resolve("secondFrame.png"));
    Path halo = folder.resolve("BrokenHalo.java");
    Path test = folder.resolve("HaloTest.java");
    Files.writeString(halo, source.replaceFirst("package .*;", ""));
    Files.writeString(test, IMPORTS + blocks("java").get(0));
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), halo + "", test + ""
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return EngineTestKit.engine("junit-jupiter")
          .selectors(selectClass(loader.loadClass("HaloTest")))
          .configurationParameter("tepui.screenshots", folder.resolve("stored").toString())
          .configurationParameter("tepui.out", folder.resolve("target/screenshots").toString())
          .configurationParameter("tepui.accept", "false")
          .execute()
          .testEvents();
    }
  }

  private static void assertIsTheWrongPicture(Path file) throws IOException {
    assertThat(Png.read(file).colors())
        .isEqualTo(Png.read(IMAGES.resolve("halo-actual.png")).colors());
  }

  private List<Step> steps() {
    return Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)")
        .matcher(String.join("", blocks("console")))
        .results()
        .map(match -> new Step(match.group(1), match.group(2)))
        .toList();
  }

  private List<String> blocks(String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
