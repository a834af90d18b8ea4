package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.clients.Pictures.assertSolids;
import static org.tepui.clients.Pictures.colorCount;
import static org.tepui.clients.Pictures.read;
import static org.tepui.clients.Pictures.rgb;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.clients.programs.Offscreen;

/** An unmodified JOGL program, with the agent but no display and none of JogAmp's natives. */
class HeadlessIT {
  static final String[] KINDS = {
    "fbo",
    "pbuffer",
    "resized-fbo",
    "resized-pbuffer",
    "panel",
    "newt",
    "es",
    "glsl",
    "utilities",
    "shared",
    "multisampled"
  };

  @TempDir static Path folder;
  private static String output;

  @BeforeAll
  static void draw() throws Exception {
    output = Launch.withAgent(Offscreen.class).withoutNatives(folder).run(folder, KINDS);
  }

  @Test
  void nothingIsPrinted() {
    assertThat(output).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fbo", "pbuffer", "panel", "newt", "multisampled"})
  void eachKindOfDrawableShowsTheScene(String kind) throws Exception {
    assertSolids(read(folder, kind));
  }

  @ParameterizedTest
  @ValueSource(strings = {"resized-fbo", "resized-pbuffer"})
  void aResizedDrawableIsFilled(String kind) throws Exception {
    BufferedImage image = read(folder, kind);
    assertThat(image.getWidth()).isEqualTo(401);
    assertSolids(image);
  }

  @Test
  void multisamplingBlendsTheEdges() throws Exception {
    assertThat(colorCount(read(folder, "multisampled")))
        .isGreaterThan(colorCount(read(folder, "fbo")) + 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"es", "glsl"})
  void theShaderHelpersWork(String kind) throws Exception {
    assertThat(rgb(read(folder, kind), 160, 120)).isEqualTo(0xFF9900);
  }

  @Test
  void aSharedDisplayListIsDrawn() throws Exception {
    BufferedImage image = read(folder, "shared");
    assertThat(rgb(image, 10, 10)).isEqualTo(0xFFFF00);
    assertThat(rgb(image, 300, 10)).isZero();
  }

  @Test
  void theUtilitiesDrawTheirTiles() throws Exception {
    BufferedImage image = read(folder, "utilities");
    assertThat(rgb(image, 1, 1)).as("TextureIO").isEqualTo(0x000080);
    assertThat(rgb(image, 270, 50)).as("FBObject").isEqualTo(0x00FFFF);
    assertThat(rgb(image, 50, 160)).as("the tessellator").isEqualTo(0xFF00FF);
    assertThat(rgb(image, 160, 180)).as("a mapped buffer").isEqualTo(0x00FF00);
  }
}
