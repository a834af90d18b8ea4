package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.clients.Pictures.assertClose;
import static org.tepui.clients.Pictures.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tepui.clients.programs.Host;
import org.tepui.clients.programs.Misuse;
import org.tepui.clients.programs.Offscreen;

/** JOGL programs on each backend, against the same programs on a stock JOGL and llvmpipe. */
class AgainstLlvmpipeIT extends OnXvfb {
  @Test
  void everyBackendDrawsWhatStockJoglDraws() throws Exception {
    String[] kinds =
        Stream.concat(Stream.of(HeadlessIT.KINDS), Stream.of("text")).toArray(String[]::new);
    Launch.stock(Offscreen.class).on(display).run(reference(), kinds);
    for (String backend : List.of("swrast", "jogl", "compare")) {
      Path out = folder.resolve(backend);
      String output =
          Launch.withAgent(Offscreen.class).backend(backend).on(display).run(out, kinds);
      assertThat(output).doesNotContain("on the system's GL");
      for (String kind : kinds) {
        assertClose(kind + " on " + backend, read(out, kind), read(reference(), kind));
      }
    }
    try (Stream<Path> pictures = Files.list(folder.resolve("compare/tepui-out"))) {
      assertThat(pictures.filter(file -> file.toString().endsWith("-frame0001.png")))
          .hasSizeGreaterThanOrEqualTo(kinds.length);
    }
  }

  @Test
  void misuseThrowsWhatJoglThrows() throws Exception {
    List<String> stock = common(Launch.stock(Misuse.class).on(display).run(reference()));
    assertThat(stock).hasSizeGreaterThan(10);
    assertThat(common(Launch.withAgent(Misuse.class).run(folder))).isEqualTo(stock);
  }

  @Test
  void anOffscreenProgramNeverConnectsToTheDisplay() throws Exception {
    Launch launch = Launch.withAgent(Offscreen.class).flags("-Xlog:class+load").on(display);
    assertThat(launch.run(folder, "fbo")).contains("TepuiContext").doesNotContain("sun.awt.X11");
  }

  @Test
  void autoPrefersSwrastToAnotherSoftwareRenderer() throws Exception {
    assertThat(auto().run(folder))
        .containsPattern("Using swrast, because llvmpipe .* is not hardware")
        .endsWith("GL2\n");
  }

  @Test
  void autoPassesOverHardwareThatIsTooOld() throws Exception {
    assertThat(onPretendedHardware().variable("MESA_GL_VERSION_OVERRIDE", "1.4").run(folder))
        .contains("Using swrast, because Acme GPU offers only OpenGL 1.4, not OpenGL 2.1");
  }

  @Test
  void autoLeavesJoglAloneOnHardware() throws Exception {
    Path jogl = Launch.JOGL.get(0);
    String arch = System.getProperty("os.arch");
    Path natives = Path.of(jogl.toString().replace(".jar", "-natives-linux-" + arch + ".jar"));
    assertThat(onPretendedHardware().library(natives).run(folder))
        .contains("Using jogl, because Acme GPU is hardware")
        .endsWith("GL4bc\n");
  }

  @Test
  void autoReachesHardwareForAJoglThatHasNoNatives() throws Exception {
    assertThat(onPretendedHardware().withoutNatives(folder).run(folder))
        .contains("Using jogl, because Acme GPU is hardware")
        .endsWith("GL2\n");
  }

  private Launch auto() {
    return Launch.withAgent(Host.BestProfile.class).backend("auto").on(display);
  }

  /** Mesa takes on any name that it is given. */
  private Launch onPretendedHardware() {
    return auto().variable("force_gl_renderer", "Acme GPU");
  }

  private static List<String> common(String output) {
    return output.lines().filter(line -> !line.matches("(?i)own .*|.*tepui.*")).toList();
  }
}
