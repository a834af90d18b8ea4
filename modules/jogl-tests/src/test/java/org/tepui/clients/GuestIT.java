package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.clients.Pictures.assertSolids;
import static org.tepui.clients.Pictures.read;

import com.jogamp.openal.ALFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.slf4j.Logger;
import org.tepui.clients.programs.Host;
import org.tepui.clients.programs.Misuse;
import org.tepui.clients.programs.Offscreen;

/** How the agent and {@code install()} behave in a host program, and what they say to mistakes. */
class GuestIT {
  @TempDir Path folder;

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64") // For the natives of JOAL.
  void theHostKeepsItsLibrariesItsLoggingAndItsNatives() throws Exception {
    String output =
        Launch.withAgent(Host.Observant.class)
            .backend("auto")
            .flags("-Dtepui.simd=on")
            .flags("-Dslf4j.provider=ch.qos.logback.classic.spi.LogbackServiceProvider")
            .librariesOf(ALFactory.class, ClassWriter.class, Logger.class)
            .librariesOf(ch.qos.logback.classic.Logger.class, ch.qos.logback.core.Context.class)
            .run(folder);
    assertThat(output)
        .contains("INFO host -- through Logback", "GlueGen gives addresses true")
        .contains("vector module true", "JOAL true")
        .containsPattern("asm .*asm-[\\d.]+jar")
        .doesNotContainPattern("new properties .*(jogl|nativewindow|launcher)")
        .doesNotContainPattern("lib(GL|EGL|X11|gluegen|jogl|nativewindow|newt)");
    assertSolids(read(folder, "fbo"));
  }

  @Test
  void aProgramThatNeverUsesGlLoadsOneClassOfTepui() throws Exception {
    String output = Launch.withAgent(Host.Idle.class).flags("-Xlog:class+load").run(folder);
    assertThat(output.lines().filter(line -> line.contains("tepui.jar"))).hasSize(1);
    assertThat(output).doesNotContain("jdk.incubator.vector");
  }

  @Test
  void joglWorksInChildClassLoaders() throws Exception {
    List<Path> plugin = new ArrayList<>(Launch.JOGL);
    plugin.add(Launch.locationOf(Offscreen.class));
    Launch.withAgent(Host.Plugins.class).jogl(List.of()).run(folder, Launch.join(plugin));
    assertSolids(read(folder, "fbo"));
    assertSolids(read(folder, "newt"));
  }

  @Test
  void installDoesWhatTheAgentDoes() throws Exception {
    Launch.stock(Host.Installing.class)
        .library(Launch.JAR)
        .withoutNatives(folder)
        .run(folder, "fbo", "newt", "es");
    assertSolids(read(folder, "fbo"));
    assertSolids(read(folder, "newt"));
  }

  @Test
  void installSaysWhenItIsTooLate() throws Exception {
    assertThat(Launch.stock(Host.Late.class).library(Launch.JAR).fail(folder))
        .contains("install() came too late");
  }

  @Test
  void anotherVersionOfJoglIsRefusedByName() throws Exception {
    try (var jars = Files.list(Launch.ROOT.resolve("modules/jogl-tests/target/older-jogl"))) {
      assertThat(Launch.withAgent(Host.BestProfile.class).jogl(jars.toList()).fail(folder))
          .contains("Tepui supports JOGL 2.6, but this program has JOGL 2.3");
    }
  }

  @Test
  void whatTepuiLacksIsNamed() throws Exception {
    assertThat(Launch.withAgent(Misuse.class).run(folder))
        .containsPattern("own renderer .*Tepui")
        .containsPattern("Profile GL4 is not available .*GLES2.*GL2")
        .contains("GL_INVALID_OPERATION in glDrawArraysInstanced", "own error 1282 0")
        .contains("own functions true false")
        .contains("glClear was ignored, because no context is current");
  }

  @Test
  void aBadPropertyListsTheGoodValues() throws Exception {
    assertThat(Launch.withAgent(Offscreen.class).backend("vulkan").fail(folder, "fbo"))
        .contains("expected swrast, jogl, compare or auto");
  }
}
