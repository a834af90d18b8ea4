package org.tepui.system.release;

import static java.io.File.pathSeparator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.tepui.GL;
import org.tepui.jogl.TepuiJogl;
import org.tepui.junit.Screenshot;
import org.tepui.junit.WithContext;
import org.tepui.system.Run;

class ModulePathIT {
  private static final String LIBRARY =
      Jars.path("tepui|tepui-(api|shader|swrast|capture|report)|asm|slf4j-api|jspecify");
  private static final String JUNIT =
      Jars.path(
          "tepui-junit|junit-jupiter-(api|engine)|junit-platform-(commons|engine|launcher)|opentest4j");
  private static final Path TESTS = Path.of("target/test-classes").toAbsolutePath();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "tepui, org.tepui",
    "tepui-junit, org.tepui.junit",
    "tepui-jogl-dropin, org.tepui.jogl",
    "tepui-jogl-bridge, org.tepui.bridge",
    "tepui-gdx, org.tepui.gdx",
    "tepui-jme, org.tepui.jme"
  })
  void artifactHasItsModuleName(String artifact, String name) {
    assertThat(ModuleFinder.of(Jars.named(artifact).get(0)).find(name)).isPresent();
  }

  /** The limit leaves what jlink would: only modules that are required. */
  @Test
  void oneRequiresBringsTheRendererItsVectorCodeAndCapture() throws Exception {
    assertThat(compile(Consumer.SOURCES.resolve("consumer/Main.java"))).isEmpty();
    Run run =
        java(
            "--module-path=" + LIBRARY + pathSeparator + "classes",
            "--limit-modules=consumer,jdk.incubator.vector",
            "--add-modules=jdk.incubator.vector",
            "-Dtepui.simd=on",
            "-Dtepui.capture=calls.tcap",
            "--module=consumer/consumer.Main");
    Consumer.assertHasDrawnIn(folder);
    assertThat(folder.resolve("calls.tcap")).isNotEmptyFile();
    assertThat(run.err()).doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"api.state", "api.pipe", "shader.ir", "swrast", "capture.format"})
  void anInternalPackageCannotBeImported(String name) throws Exception {
    String source = "package consumer; import org.tepui.%s.*; class Peek {}".formatted(name);
    assertThat(compile(Files.writeString(folder.resolve("Peek.java"), source)))
        .contains("compiler.err.package.not.visible: org.tepui." + name);
  }

  /** The internal ones serve those of Tepui's jars that a build has left on the class path. */
  @Test
  void nothingElseIsExportedToAll() {
    var jars = Jars.named("tepui|tepui-(api|shader|swrast|capture|report|junit)");
    assertThat(ModuleFinder.of(jars.toArray(Path[]::new)).findAll())
        .flatMap(module -> module.descriptor().exports())
        .filteredOn(export -> !export.isQualified())
        .map(Exports::source)
        .containsExactlyInAnyOrder(
            "org.tepui",
            "org.tepui.junit",
            "org.tepui.api.spi",
            "org.tepui.capture.format",
            "org.tepui.capture.record",
            "org.tepui.picture",
            "org.tepui.report");
  }

  /** Maven puts a modular project's test libraries on the class path, unless it requires them. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theExtensionWorksFromEitherPath(boolean asModule) throws Exception {
    Run run =
        java(
            "--module-path=" + LIBRARY + (asModule ? pathSeparator + JUNIT : ""),
            "--add-modules=ALL-MODULE-PATH",
            "--class-path=" + TESTS + (asModule ? "" : pathSeparator + JUNIT),
            "-Dtepui.screenshots=" + folder,
            Unrecorded.class.getName());
    assertThat(run.out()).startsWith("org.opentest4j.AssertionFailedError").contains(".png");
  }

  @Test
  void joglCanBePatchedWithoutTheModuleForAgents() throws Exception {
    String jogl = Jars.path("tepui-jogl-dropin|jogl-all|gluegen-rt");
    Run run =
        java(
            "--module-path=" + LIBRARY + pathSeparator + jogl,
            "--limit-modules=org.tepui,org.tepui.jogl",
            "--add-modules=org.tepui,org.tepui.jogl",
            "--class-path=" + TESTS,
            JoglProgram.class.getName());
    assertThat(run.out()).contains("Tepui");
  }

  /** Prints the renderer's name. */
  static class JoglProgram {
    public static void main(String[] args) {
      TepuiJogl.install();
      var wanted = new GLCapabilities(GLProfile.get(GLProfile.GL2));
      GLAutoDrawable drawable =
          GLDrawableFactory.getFactory(wanted.getGLProfile())
              .createOffscreenAutoDrawable(null, wanted, null, 8, 8);
      drawable.display();
      drawable.getContext().makeCurrent();
      System.out.println(drawable.getGL().glGetString(GL.GL_RENDERER));
    }
  }

  /** Prints the failure of a test that has no stored picture. */
  @WithContext
  static class Unrecorded {
    @Test
    void draw(GL gl, Screenshot screenshot) {
      gl.glRectf(-1, -1, 0, 1);
      screenshot.assertMatches();
    }

    public static void main(String[] args) {
      var results = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(request().selectors(selectClass(Unrecorded.class)).build(), results);
      results.getSummary().getFailures().forEach(f -> System.out.println(f.getException()));
    }
  }

  /** Compiles a file into the consumer's module, and returns the compiler's messages. */
  private String compile(Path source) {
    return Tools.javac(
        "--module-path=" + LIBRARY,
        "-d",
        folder.resolve("classes").toString(),
        Consumer.SOURCES.resolve("module-info.java").toString(),
        source.toString());
  }

  private Run java(String... arguments) throws Exception {
    List<String> command = Stream.concat(Stream.of(Run.JAVA), Stream.of(arguments)).toList();
    return Run.of(folder, Map.of(), command).succeeded();
  }
}
