package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.clients.Pictures.assertClose;
import static org.tepui.clients.Pictures.percentApart;
import static org.tepui.clients.Pictures.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.clients.programs.Sketch;
import processing.core.PApplet;

/** Processing 4, with shapes, lights, text, images and a shader. */
class ProcessingIT extends OnXvfb {
  @ParameterizedTest
  @ValueSource(strings = {"P2D", "P3D"})
  void aSketchLooksAsItDoesOnLlvmpipe(String renderer) throws Exception {
    // Processing turns on anisotropic filtering where there is any, and llvmpipe's blurs the text.
    withProcessing(Launch.stock(Sketch.class))
        .variable(
            "MESA_EXTENSION_OVERRIDE",
            "-GL_EXT_texture_filter_anisotropic -GL_ARB_texture_filter_anisotropic")
        .run(reference(), renderer);
    assertThat(withProcessing(Launch.withAgent(Sketch.class)).run(folder, renderer)).isEmpty();
    assertClose(renderer, read(folder, renderer), read(reference(), renderer));

    assertThat(withProcessing(Launch.withAgent(Sketch.class)).run(folder, renderer, "smooth"))
        .isEmpty();
    assertThat(percentApart(read(folder, renderer + "-smooth"), read(folder, renderer)))
        .as("%% of pixels that the default smoothing changes")
        .isBetween(0.1, 3.0);
  }

  @Test
  void aSketchDrawsThoughItsAnimatorStartsLate() throws Exception {
    withProcessing(Launch.withAgent(Sketch.class)).flags("-Dsketch.late=true").run(folder, "P2D");
    assertThat(Pictures.colorCount(read(folder, "P2D"))).isGreaterThan(100);
  }

  private Launch withProcessing(Launch launch) {
    return launch.librariesOf(PApplet.class, kotlin.Unit.class).on(display);
  }
}
